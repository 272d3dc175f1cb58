package garage.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** What the build has written down about this Garage. */
public final class About {
    private About() {}

    public static String version() {
        return resource("version.txt").orElseThrow().strip();
    }

    /** Empty if Maven did not build these classes. */
    public static Optional<String> thirdPartyNotices() {
        return resource("/THIRD-PARTY.txt");
    }

    private static Optional<String> resource(String name) {
        try (InputStream in = About.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
