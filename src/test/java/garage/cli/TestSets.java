package garage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes sets of tests, and validates them. */
final class TestSets {
    /** Its revenue is 6. */
    static final String ONE_CAR = "1 1\n2\n3\n1\n-1\n";

    private TestSets() {}

    static Path write(Path folder, boolean isZipped, Map<String, String> files) throws IOException {
        Path place = Files.createDirectories(folder).resolve("tests");
        if (isZipped) {
            Files.write(place, zip(UTF_8, files));
            return place;
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(place.resolve(file.getKey()).getParent());
            Files.writeString(place.resolve(file.getKey()), file.getValue());
        }
        return place;
    }

    /** Names and contents stand in it as they are, so that a test can change them. */
    static byte[] zip(Charset names, Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            zip.setLevel(0);
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    static Outcome validateSet(Path place) {
        return Outcome.of("", "validate", "--tests", place.toString());
    }
}
