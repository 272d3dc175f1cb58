package garage;

import garage.cli.Window;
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
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Loads the window's classes. The runnable jar carries their libraries as jars inside it: the JVM walks a jar's whole
 * index twice at every start, and their seven thousand entries would slow every command by a third.
 */
final class WindowLoader extends URLClassLoader {
    private static final String FOLDER = "window-libraries/";
    private static final String ENTRY = "garage.DesktopWindow";

    static {
        registerAsParallelCapable();
    }

    private WindowLoader(URL[] jars) {
        super(jars, Main.class.getClassLoader());
    }

    /** Gives the reason if the window could not be opened. */
    static Optional<String> open(Function<Window, Optional<String>> show) {
        if (Main.class.getResource("/" + FOLDER) == null) {
            return show.apply(new DesktopWindow());
        }
        try {
            ClassLoader loader = new WindowLoader(unpack());
            // JavaFX finds FXML controllers and control skins through this loader.
            Thread.currentThread().setContextClassLoader(loader);
            return show.apply(loader.loadClass(ENTRY)
                    .asSubclass(Window.class)
                    .getConstructor()
                    .newInstance());
        } catch (IOException e) {
            return Optional.of("cannot unpack the window's libraries into " + System.getProperty("java.io.tmpdir")
                    + ": " + FileProblem.describe(e));
        } catch (ReflectiveOperationException | URISyntaxException e) {
            return Optional.of("the window could not be opened: " + Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    /** The window's own classes must come from here to see the libraries. The rest are shared with the command line. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("garage.ui.") && !name.equals(ENTRY)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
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
