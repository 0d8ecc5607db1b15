package thermotwin.analysis.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogoTest {
  private static final String SECRET = "52.52N 13.40E";

  /** 64 × 32 and black, but for the white quarter at the top left. */
  private static byte[] plain(String format) throws IOException {
    var picture = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 32 * 16; i++) {
      picture.setRGB(i % 32, i / 32, 0xFFFFFF);
    }
    var file = new ByteArrayOutputStream();
    ImageIO.write(picture, format, file);
    return file.toByteArray();
  }

  /** With Exif data, a comment, and bytes after its end. */
  private static byte[] tagged(String format, int orientation) throws IOException {
    String exif =
        "MM\0*\0\0\0\b\0\1\1\22\0\3\0\0\0\1\0" + (char) orientation + "\0\0\0\0\0\0" + SECRET;
    String file = new String(plain(format), ISO_8859_1);
    String extra =
        format.equals("png")
            ? chunk("eXIf" + exif) + chunk("tEXtAuthor\0" + SECRET)
            : segment(0xE1, "Exif\0\0" + exif) + segment(0xFE, SECRET);
    int afterHeader = format.equals("png") ? 33 : 20;
    return (file.substring(0, afterHeader) + extra + file.substring(afterHeader) + SECRET)
        .getBytes(ISO_8859_1);
  }

  private static String segment(int marker, String body) {
    return "" + (char) 0xFF + (char) marker + '\0' + (char) (body.length() + 2) + body;
  }

  private static String chunk(String typeAndBody) {
    byte[] bytes = typeAndBody.getBytes(ISO_8859_1);
    var crc = new CRC32();
    crc.update(bytes);
    return new String(
        ByteBuffer.allocate(bytes.length + 8)
            .putInt(bytes.length - 4)
            .put(bytes)
            .putInt((int) crc.getValue())
            .array(),
        ISO_8859_1);
  }

  private static byte[] embedded(byte[] file) {
    return Base64.getDecoder().decode(Letterhead.Logo.of(file).base64());
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg"})
  void anUprightPictureLosesItsMetadataAndNothingElse(String format) throws IOException {
    assertThat(embedded(tagged(format, 1))).isEqualTo(plain(format));
  }

  // Exif 2.3, tag 274: where the stored picture's top left corner belongs.
  @ParameterizedTest
  @CsvSource({
    "jpeg, 2, 64, 1, 0",
    "jpeg, 3, 64, 1, 1",
    "png, 4, 64, 0, 1",
    "png, 5, 32, 0, 0",
    "jpeg, 6, 32, 1, 0",
    "png, 7, 32, 1, 1",
    "jpeg, 8, 32, 0, 1"
  })
  void aTurnedPictureIsEmbeddedAsItWasShown(
      String format, int orientation, int width, int right, int bottom) throws IOException {
    byte[] file = embedded(tagged(format, orientation));
    BufferedImage shown = ImageIO.read(new ByteArrayInputStream(file));

    assertThat(new String(file, ISO_8859_1)).doesNotContain(SECRET, "Exif", "eXIf");
    assertThat(shown.getWidth()).isEqualTo(width);
    assertThat(shown.getRGB(4 + right * (width - 8), 4 + bottom * (shown.getHeight() - 8)) & 0xFF)
        .isGreaterThan(200);
    assertThat(embedded(file)).isEqualTo(file);
  }
}
