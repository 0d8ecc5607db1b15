package thermotwin.instruments.store.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageTest {
  @ParameterizedTest
  @CsvSource({
    "/home/ann/runs, ext4, , LOCAL",
    "/Users/ann/runs, apfs, , LOCAL",
    "C:\\Users\\ann\\runs, NTFS, C:, LOCAL",
    "Z:\\runs, NTFS, C:, UNKNOWN",
    "/mnt/runs, fuseblk, , UNKNOWN",
    "\\\\server\\lab\\runs, NTFS, C:, NETWORK",
    "/mnt/lab/runs, nfs4, , NETWORK",
    "/Volumes/lab, smbfs, , NETWORK",
    "C:\\Users\\ann\\OneDrive - Lab\\runs, NTFS, C:, SYNCED",
    "/Users/ann/Library/CloudStorage/Box-Box/runs, apfs, , SYNCED",
    "/home/ann/Dropbox/runs, ext4, , SYNCED",
    "/home/ann/glovebox/runs, ext4, , LOCAL"
  })
  void onlyWhatIsSurelyLocalCountsAsLocal(
      String path, String type, String systemDrive, Storage expected) {
    assertThat(Storage.of(path, type, systemDrive)).isEqualTo(expected);
  }
}
