package garage;

import garage.export.FileProblem;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Opens the window from the runnable jar, which carries the window's libraries as jars inside it. The JVM walks a
 * jar's whole index twice at every start, and their seven thousand entries would slow every command by a third.
 */
final class PackedWindow {
    private static final String FOLDER = "window-libraries/";

    private PackedWindow() {}

    static boolean isNeeded() {
        return Main.class.getResource("/" + FOLDER) != null;
    }

    static Optional<String> show(Optional<Path> file, int step) {
        try {
            ClassLoader loader = new URLClassLoader(unpack(), ClassLoader.getPlatformClassLoader());
            // JavaFX finds FXML controllers and control skins through this loader.
            Thread.currentThread().setContextClassLoader(loader);
            Object problem = loader.loadClass("garage.ui.Desktop")
                    .getMethod("run", Optional.class, int.class)
                    .invoke(null, file, step);
            return ((Optional<?>) problem).map(String::valueOf);
        } catch (IOException e) {
            return Optional.of("cannot unpack the window's libraries into " + System.getProperty("java.io.tmpdir")
                    + ": " + FileProblem.describe(e));
        } catch (ReflectiveOperationException | URISyntaxException e) {
            return Optional.of("the window could not be opened: " + Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    private static URL[] unpack() throws IOException, URISyntaxException {
        URL self = Main.class.getProtectionDomain().getCodeSource().getLocation();
        List<URL> classPath = new ArrayList<>(List.of(self));
        Path folder = Files.createTempDirectory("garage-window-");
        folder.toFile().deleteOnExit();
        try (JarFile jar = new JarFile(Path.of(self.toURI()).toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(FOLDER) && !entry.isDirectory()) {
                    Path library = folder.resolve(classPath.size() + ".jar");
                    library.toFile().deleteOnExit();
                    Files.copy(jar.getInputStream(entry), library);
                    classPath.add(library.toUri().toURL());
                }
            }
        }
        return classPath.toArray(URL[]::new);
    }
}
