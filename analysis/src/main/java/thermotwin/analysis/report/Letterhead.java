package thermotwin.analysis.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Iterator;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;

/** The issuing lab. Whatever is null is left out. */
public record Letterhead(@Nullable String name, @Nullable String address, @Nullable Logo logo) {
  public static final Letterhead NONE = new Letterhead(null, null, null);

  /** A PNG or JPEG picture. */
  public static final class Logo {
    private static final int MAX_BYTES = 4 << 20;
    private static final long MAX_PIXELS = 4_000_000;

    private final byte[] bytes;
    private final String format;
    private final double aspect;

    private Logo(byte[] bytes, String format, double aspect) {
      this.bytes = bytes;
      this.format = format;
      this.aspect = aspect;
    }

    /**
     * Checks a picture file's bytes, and keeps them without their metadata.
     *
     * @throws IllegalArgumentException if it is too large, damaged or of another kind
     */
    public static Logo of(byte[] bytes) {
      if (bytes.length > MAX_BYTES) {
        throw InputError.of("too-large", "logo is larger than 4 MB").refusal();
      }
      try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
        Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
        ImageReader reader = readers.hasNext() ? readers.next() : null;
        String format = reader == null ? "" : reader.getFormatName().toLowerCase(Locale.ROOT);
        if (reader == null || !(format.equals("png") || format.equals("jpeg"))) {
          throw InputError.of("not-a-picture", "logo must be a PNG or JPEG picture").refusal();
        }
        try {
          reader.setInput(in);
          int width = reader.getWidth(0);
          int height = reader.getHeight(0);
          if ((long) width * height > MAX_PIXELS) {
            throw InputError.of(
                    "too-large",
                    "logo has {width} × {height} pixels; the limit is 4 million",
                    width,
                    height)
                .refusal();
          }
          // A damaged file is found now, not when the report is due.
          return of(reader.read(0), bytes, format);
        } finally {
          reader.dispose();
        }
      } catch (IOException | IndexOutOfBoundsException e) {
        throw InputError.of(
                "not-a-picture", "logo is damaged: {reason}", String.valueOf(e.getMessage()))
            .refusal();
      }
    }

    private static Logo of(BufferedImage stored, byte[] file, String format) throws IOException {
      PictureMetadata metadata = metadata(file, format);
      if (metadata.orientation() == PictureMetadata.UPRIGHT) {
        return new Logo(
            metadata.stripped(), format, (double) stored.getWidth() / stored.getHeight());
      }
      BufferedImage upright = Upright.turned(stored, metadata.orientation());
      return new Logo(
          metadata(Upright.encoded(upright, format, file.length), format).stripped(),
          format,
          (double) upright.getWidth() / upright.getHeight());
    }

    private static PictureMetadata metadata(byte[] file, String format) {
      return format.equals("png") ? PictureMetadata.ofPng(file) : PictureMetadata.ofJpeg(file);
    }

    /** The picture's file, as a plan's {@code logo_base64} holds it. */
    public String base64() {
      return Base64.getEncoder().encodeToString(bytes);
    }

    /** The picture as a {@code data:} URI. */
    public String dataUri() {
      return "data:image/" + format + ";base64," + base64();
    }

    /** Width over height. */
    public double aspect() {
      return aspect;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Logo that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(bytes);
    }
  }
}
