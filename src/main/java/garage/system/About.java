package garage.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** What the build has written down about this Garage. */
public final class About {
    private About() {}

    public static String version() {
        return resource("version.txt").strip();
    }

    public static String thirdPartyNotices() {
        return resource("/THIRD-PARTY.txt");
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(About.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
