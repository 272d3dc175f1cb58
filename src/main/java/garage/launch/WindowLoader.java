package garage.launch;

import garage.cli.Window;
import garage.export.FileProblem;
import garage.system.OperatingSystem;
import garage.system.SystemConsole;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads the window's classes. The runnable jar carries their libraries as jars inside it: the JVM walks a jar's whole
 * index twice at every start, and their seven thousand entries would slow every command by a third.
 */
final class WindowLoader extends URLClassLoader {
    private static final String ENTRY = "garage.launch.DesktopWindow";

    private static final String NATIVE_FOLDER = "javafx.cachedir";

    static {
        registerAsParallelCapable();
    }

    private WindowLoader(URL[] jars) {
        super(jars, Launcher.class.getClassLoader());
    }

    /** Gives the reason if the window could not be opened. */
    static Optional<String> open(Function<Window, Optional<String>> show) {
        Optional<String> problem = tryToOpen(show);
        problem.filter(reason -> SystemConsole.isUnwatched()).ifPresent(FailureDialog::show);
        return problem;
    }

    private static Optional<String> tryToOpen(Function<Window, Optional<String>> show) {
        if (UnsafeAccess.isDenied()) {
            return Optional.of(UnsafeAccess.REMEDY);
        }
        if (Launcher.class.getResource("/" + LibraryCache.FOLDER) == null) {
            return show.apply(new DesktopWindow());
        }
        URL self = Launcher.class.getProtectionDomain().getCodeSource().getLocation();
        OperatingSystem system = OperatingSystem.CURRENT;
        String remedy = "; name another folder in the environment variable " + system.cacheVariable();
        try (JarFile jar = new JarFile(new File(self.toURI()))) {
            LibraryCache cache = new LibraryCache(
                    jar, LibraryCache.platformOf(system, System.getProperty("os.arch")), system.cacheFolder());
            if (!cache.hasItsPlatform()) {
                return Optional.of(
                        "the window needs a 64-bit Java for Windows or Linux on x64, or for a Mac, and this one is for "
                                + System.getProperty("os.name") + " on " + System.getProperty("os.arch")
                                + "; the commands still work");
            }
            List<Path> libraries = cache.unpack();
            if (!LibraryCache.canBeRun(libraries.get(0))) {
                return Optional.of("the system does not run the window's libraries from " + system.cacheFolder()
                        + " (noexec)" + remedy);
            }
            if (System.getProperty(NATIVE_FOLDER) == null) {
                Optional<Path> place = NativeFolder.forCache(cache.folder);
                if (place.isEmpty()) {
                    return Optional.of("Java cannot load the window's libraries from " + system.cacheFolder()
                            + ", because that name has letters outside the system's code page, and there is no other"
                            + " private folder" + remedy + ", with only English letters in its name");
                }
                System.setProperty(NATIVE_FOLDER, place.get().toString());
            }
            return show.apply(load(self, libraries));
        } catch (IOException e) {
            return Optional.of("cannot unpack the window's libraries into " + system.cacheFolder() + " ("
                    + FileProblem.describe(e) + ")" + remedy);
        } catch (ReflectiveOperationException | URISyntaxException | LinkageError e) {
            return Optional.of("the window could not be opened: " + Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    private static Window load(URL self, List<Path> libraries) throws IOException, ReflectiveOperationException {
        List<URL> jars = new ArrayList<>(List.of(self));
        for (Path library : libraries) {
            jars.add(library.toUri().toURL());
        }
        ClassLoader loader = new WindowLoader(jars.toArray(URL[]::new));
        // JavaFX finds FXML controllers and control skins through this loader.
        Thread.currentThread().setContextClassLoader(loader);
        return loader.loadClass(ENTRY).asSubclass(Window.class).getConstructor().newInstance();
    }

    /**
     * The window's own classes must come from here to see the libraries, and so must JavaFX, since some JDKs bundle an older
     * one. The rest are shared with the command line.
     */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        boolean isJavaFx = name.startsWith("javafx.")
                || (name.startsWith("com.sun.") && findResource(name.replace('.', '/') + ".class") != null);
        if (!isJavaFx && !name.startsWith("garage.ui.") && !name.equals(ENTRY)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own == null ? super.getResource(name) : own;
    }
}
