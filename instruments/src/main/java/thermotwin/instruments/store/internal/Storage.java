package thermotwin.instruments.store.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a run's folder is. Write-ahead logging needs memory shared between all who open the file,
 * which a network file system cannot give, and keeps the latest scans in a second file, which a
 * sync program may copy at another moment than the first.
 */
public enum Storage {
  LOCAL,
  NETWORK,
  SYNCED,
  /** Not known to be local, such as a drive letter on Windows, which may stand for a share. */
  UNKNOWN;

  private static final Pattern LOCAL_TYPES =
      Pattern.compile(
          "ext[234]|xfs|btrfs|zfs|f2fs|tmpfs|overlay|apfs|hfs|ntfs3?|refs|exfat|vfat|fat32");
  private static final Pattern NETWORK_TYPES =
      Pattern.compile(
          "nfs\\d?|cifs|smb.*|afpfs|afs|9p|ceph|webdav|davfs|vboxsf|fuse\\.(sshfs|rclone|gvfsd-fuse|glusterfs)");

  /** The names that sync programs give their folders, on Windows, macOS and Linux. */
  private static final Pattern SYNCED_NAMES =
      Pattern.compile(
          "(onedrive|dropbox)( .*|-.*)?|google ?drive.*|my drive|shared drives|icloud ?drive|mobile documents|cloudstorage|(next|own)cloud|box( sync)?");

  private static final List<String> SYNC_MARKERS = List.of(".dropbox.cache", ".stfolder");

  static Storage of(Path folder) {
    try {
      Path real = folder.toRealPath();
      for (Path above = real; above != null; above = above.getParent()) {
        if (SYNC_MARKERS.stream().map(above::resolve).anyMatch(Files::exists)) {
          return SYNCED;
        }
      }
      return of(real.toString(), Files.getFileStore(real).type(), System.getenv("SystemDrive"));
    } catch (IOException e) {
      return UNKNOWN;
    }
  }

  /** {@code systemDrive} is such as {@code C:}, and null except on Windows. */
  static Storage of(String path, String fileSystem, @Nullable String systemDrive) {
    String lower = path.toLowerCase(Locale.ROOT);
    String type = fileSystem.toLowerCase(Locale.ROOT);
    if (path.startsWith("\\\\") || NETWORK_TYPES.matcher(type).matches()) {
      return NETWORK;
    } else if (Arrays.stream(lower.split("[/\\\\]")).anyMatch(SYNCED_NAMES.asMatchPredicate())) {
      return SYNCED;
    }
    boolean ownDrive =
        systemDrive == null || lower.startsWith(systemDrive.toLowerCase(Locale.ROOT));
    return ownDrive && LOCAL_TYPES.matcher(type).matches() ? LOCAL : UNKNOWN;
  }

  /** What the operator should know before the survey starts. */
  public Optional<String> caution() {
    return switch (this) {
      case LOCAL, UNKNOWN -> Optional.empty();
      case NETWORK ->
          Optional.of(
              "the run's folder is on a network drive: the survey stops if the drive goes away,"
                  + " and no other computer should open run.db until it has ended; a local folder is safer");
      case SYNCED ->
          Optional.of(
              "the run's folder is kept by a sync program: pause that until the survey has ended,"
                  + " since a copy taken meanwhile may be unreadable; a folder outside it is safer");
    };
  }
}
