package thermotwin.analysis.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Turns a picture's pixels as its Exif orientation asked, since that is not kept. */
final class Upright {
  private static final float[] JPEG_QUALITIES = {0.95f, 0.85f, 0.7f, 0.5f};

  /** Below this a file may grow; above it, it must still fit where the original did. */
  private static final int SMALL_BYTES = 200_000;

  private Upright() {}

  static BufferedImage turned(BufferedImage stored, int orientation) {
    boolean transposed = orientation >= 5;
    boolean rightToLeft =
        orientation == 2 || orientation == 3 || orientation == 6 || orientation == 7;
    boolean bottomUp = orientation == 3 || orientation == 4 || orientation == 7 || orientation == 8;
    int width = transposed ? stored.getHeight() : stored.getWidth();
    int height = transposed ? stored.getWidth() : stored.getHeight();
    var raster = stored.getRaster().createCompatibleWritableRaster(width, height);
    Object pixel = null;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int across = rightToLeft ? width - 1 - x : x;
        int down = bottomUp ? height - 1 - y : y;
        pixel =
            stored
                .getRaster()
                .getDataElements(transposed ? down : across, transposed ? across : down, pixel);
        raster.setDataElements(x, y, pixel);
      }
    }
    return new BufferedImage(stored.getColorModel(), raster, stored.isAlphaPremultiplied(), null);
  }

  static byte[] encoded(BufferedImage picture, String format, int originalBytes)
      throws IOException {
    byte[] bytes = {};
    for (float quality : format.equals("png") ? new float[] {0} : JPEG_QUALITIES) {
      ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
      ImageWriteParam settings = writer.getDefaultWriteParam();
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(quality); // For a PNG, 0 is the smallest file, with no loss.
      var file = new ByteArrayOutputStream();
      try (var out = new MemoryCacheImageOutputStream(file)) {
        writer.setOutput(out);
        writer.write(null, new IIOImage(picture, null, null), settings);
      } finally {
        writer.dispose();
      }
      bytes = file.toByteArray();
      if (bytes.length <= Math.max(originalBytes, SMALL_BYTES)) {
        break;
      }
    }
    return bytes;
  }
}
