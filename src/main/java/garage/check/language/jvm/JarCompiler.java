package garage.check.language.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Compiles a Java source into a jar that names its main class. No class name then becomes a file name or an argument, which
 * the system might not be able to spell. It runs on the user's JDK, with no other class of ours.
 */
public final class JarCompiler extends ClassLoader {
    /** As reflection prints it: "public static void A.main(java.lang.String[])". */
    private static final String CLASSIC_MAIN = "public static .*void \\S*\\.main\\(java\\.lang\\.String\\[]\\).*";
    /** Java 25 also runs "void A.main()". */
    private static final String ANY_MAIN = ".*void \\S*\\.main\\((java\\.lang\\.String\\[])?\\).*";

    private final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();

    private JarCompiler() {}

    /** Takes the source, the jar, and a file that holds the name of the user's file without its extension. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        Locale.setDefault(Locale.ROOT);
        JarCompiler built = new JarCompiler();
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        JavaFileManager files =
                new ForwardingJavaFileManager<JavaFileManager>(javac.getStandardFileManager(null, null, UTF_8)) {
                    @Override
                    public JavaFileObject getJavaFileForOutput(
                            Location place, String name, JavaFileObject.Kind kind, FileObject from) {
                        return new SimpleJavaFileObject(URI.create("class"), kind) {
                            @Override
                            public OutputStream openOutputStream() {
                                return built.classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                            }
                        };
                    }
                };
        JavaFileObject source = new SimpleJavaFileObject(URI.create(args[0]), JavaFileObject.Kind.SOURCE) {
            private String publicClass = "";

            @Override
            public String getCharContent(boolean ignoreErrors) throws IOException {
                return new String(Files.readAllBytes(Paths.get(args[0])), UTF_8);
            }

            /** Judges ask for a public class Main, and people keep it in a file of any name. The first public class names it. */
            @Override
            public boolean isNameCompatible(String name, JavaFileObject.Kind wanted) {
                if (publicClass.isEmpty() && !name.endsWith("-info")) {
                    publicClass = name;
                }
                return name.equals(publicClass);
            }
        };
        PrintWriter errors = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        if (!javac.getTask(
                        errors,
                        files,
                        null,
                        Arrays.asList("-proc:none", "-nowarn"),
                        null,
                        Collections.singleton(source))
                .call()) {
            System.exit(1);
        }
        built.write(args[1], new String(Files.readAllBytes(Paths.get(args[2])), UTF_8));
    }

    private void write(String jar, String stem) throws IOException, ClassNotFoundException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        List<Class<?>> mains = classesWith(CLASSIC_MAIN);
        if (mains.isEmpty()) {
            mains = classesWith(ANY_MAIN);
        }
        List<String> names = mains.stream()
                .sorted(Comparator.comparing((Class<?> type) -> type.getName().contains("$"))
                        .thenComparing(type -> !Modifier.isPublic(type.getModifiers()))
                        .thenComparing(type -> !type.getSimpleName().equals(stem))
                        .thenComparing(type -> !type.getSimpleName().equals("Main"))
                        .thenComparing(type -> !type.getSimpleName().equals("Solution")))
                .map(Class::getName)
                .collect(Collectors.toList());
        if (!names.isEmpty()) {
            manifest.getMainAttributes().putValue("Main-Class", names.get(0));
        }
        if (names.size() > 1) {
            manifest.getMainAttributes().putValue("Other-Mains", String.join(" or ", names.subList(1, names.size())));
        }
        try (JarOutputStream out = new JarOutputStream(new FileOutputStream(jar), manifest)) {
            for (Map.Entry<String, ByteArrayOutputStream> each : classes.entrySet()) {
                out.putNextEntry(new JarEntry(each.getKey().replace('.', '/') + ".class"));
                each.getValue().writeTo(out);
            }
        }
    }

    private List<Class<?>> classesWith(String signature) throws ClassNotFoundException {
        List<Class<?>> found = new ArrayList<>();
        for (String name : classes.keySet()) {
            Class<?> type = loadClass(name);
            if (Arrays.stream(type.getDeclaredMethods())
                    .anyMatch(method -> method.toString().matches(signature))) {
                found.add(type);
            }
        }
        return found;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ByteArrayOutputStream code = classes.get(name);
        return code == null ? super.findClass(name) : defineClass(name, code.toByteArray(), 0, code.size());
    }
}
