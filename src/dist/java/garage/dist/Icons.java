package garage.dist;

import static java.nio.charset.StandardCharsets.US_ASCII;

import garage.system.OperatingSystem;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** The window's icon in the formats of Windows and macOS. Both can hold a PNG as it is, behind a short header. */
final class Icons {
    /** It is 256 pixels square, which both headers say. */
    static final Path PNG = Path.of("src/main/resources/garage/ui/shell/icon.png");

    private Icons() {}

    static Path of(OperatingSystem system, Path folder) throws IOException {
        byte[] png = Files.readAllBytes(PNG);
        return switch (system) {
            case WINDOWS -> Files.write(folder.resolve("garage.ico"), ico(png));
            case MAC -> Files.write(folder.resolve("garage.icns"), icns(png));
            case LINUX, OTHER -> PNG;
        };
    }

    private static byte[] ico(byte[] png) {
        int header = 22;
        // An icon file with one picture, whose size of 0 by 0 means 256, in one plane of 32 bits.
        return ByteBuffer.allocate(header + png.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0})
                .putInt(png.length)
                .putInt(header)
                .put(png)
                .array();
    }

    private static byte[] icns(byte[] png) {
        int tag = 8;
        return ByteBuffer.allocate(2 * tag + png.length)
                .put("icns".getBytes(US_ASCII))
                .putInt(2 * tag + png.length)
                .put("ic08".getBytes(US_ASCII))
                .putInt(tag + png.length)
                .put(png)
                .array();
    }
}
