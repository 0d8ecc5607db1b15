package thermotwin.analysis.report;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;

/**
 * A picture without what its file says of author, place, camera and earlier versions. Its pixels
 * are copied untouched.
 *
 * @param orientation as Exif gave it: 1 for upright, 2 to 8 for mirrored or turned
 */
@SuppressWarnings("ArrayRecordComponent") // It is handed on once, and never compared.
record PictureMetadata(byte[] stripped, int orientation) {
  static final int UPRIGHT = 1;

  /** What the PNG specification needs to show a picture. */
  private static final Set<String> PNG_KEPT =
      Set.of("IHDR", "PLTE", "tRNS", "gAMA", "cHRM", "sRGB", "IDAT", "IEND");

  private static final int PNG_SIGNATURE = 8;

  // JPEG markers, from ITU-T T.81, table B.1.
  private static final int FIRST_RESTART = 0xD0;
  private static final int END_OF_IMAGE = 0xD9;
  private static final int JFIF = 0xE0;
  private static final int EXIF = 0xE1;
  private static final int ADOBE = 0xEE;

  /** Of a JFIF segment up to its thumbnail's size, and of an Adobe one up to its colour space. */
  private static final int HEADER_BYTES = 12;

  private static final int ORIENTATION_TAG = 0x0112;

  /** Throws {@link IndexOutOfBoundsException} if a part runs past the file's end. */
  static PictureMetadata ofPng(byte[] file) {
    var kept = new ByteArrayOutputStream();
    kept.write(file, 0, PNG_SIGNATURE);
    int orientation = UPRIGHT;
    String type = "";
    for (int at = PNG_SIGNATURE; at < file.length && !type.equals("IEND"); ) {
      int length = ByteBuffer.wrap(file).getInt(at);
      if (length < 0 || length > file.length) {
        throw new IndexOutOfBoundsException(length);
      }
      type = text(file, at + 4, 4);
      if (PNG_KEPT.contains(type)) {
        kept.write(file, at, length + 12);
      } else if (type.equals("eXIf")) {
        orientation = orientation(ByteBuffer.wrap(file, at + 8, length).slice());
      }
      at += length + 12;
    }
    return new PictureMetadata(kept.toByteArray(), orientation);
  }

  /** Throws {@link IndexOutOfBoundsException} if a part runs past the file's end. */
  static PictureMetadata ofJpeg(byte[] file) {
    var kept = new ByteArrayOutputStream();
    int orientation = UPRIGHT;
    int at = 0;
    int marker = 0;
    while (at < file.length && marker != END_OF_IMAGE) {
      marker = file[at] == (byte) 0xFF && at + 1 < file.length ? file[at + 1] & 0xFF : 0;
      if (marker == 0 || marker == 0xFF) {
        kept.write(file[at++]); // Coded pixels, or padding.
      } else if (marker >= FIRST_RESTART && marker <= END_OF_IMAGE) {
        kept.write(file, at, 2);
        at += 2;
      } else {
        int length = Short.toUnsignedInt(ByteBuffer.wrap(file).getShort(at + 2));
        if (marker < JFIF) {
          kept.write(file, at, length + 2);
        } else if (marker == EXIF && text(file, at + 4, 6).equals("Exif\0\0")) {
          orientation = orientation(ByteBuffer.wrap(file, at + 10, length - 8).slice());
        } else {
          keepColourSpace(marker, Arrays.copyOfRange(file, at + 4, at + 4 + HEADER_BYTES), kept);
        }
        at += length + 2;
      }
    }
    return new PictureMetadata(kept.toByteArray(), orientation);
  }

  /** These two segments tell a decoder what the three components are. */
  private static void keepColourSpace(int marker, byte[] header, ByteArrayOutputStream kept) {
    boolean jfif = marker == JFIF && text(header, 0, 5).equals("JFIF\0");
    if (jfif || (marker == ADOBE && text(header, 0, 5).equals("Adobe"))) {
      byte[] body = Arrays.copyOf(header, HEADER_BYTES + (jfif ? 2 : 0)); // A thumbnail of 0 × 0.
      kept.writeBytes(new byte[] {(byte) 0xFF, (byte) marker, 0, (byte) (body.length + 2)});
      kept.writeBytes(body);
    }
  }

  /** From the first directory of Exif's TIFF structure; upright if that is damaged. */
  private static int orientation(ByteBuffer tiff) {
    try {
      tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      int directory = tiff.getInt(4);
      for (int i = 0; i < Short.toUnsignedInt(tiff.getShort(directory)); i++) {
        int entry = directory + 2 + 12 * i;
        if (tiff.getShort(entry) == ORIENTATION_TAG) {
          int value = tiff.getShort(entry + 8);
          return value >= 1 && value <= 8 ? value : UPRIGHT;
        }
      }
      return UPRIGHT;
    } catch (IndexOutOfBoundsException damaged) {
      return UPRIGHT;
    }
  }

  private static String text(byte[] bytes, int from, int length) {
    return new String(bytes, from, length, StandardCharsets.ISO_8859_1);
  }
}
