package garage.check.language.jvm;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.jar.JarFile;

/**
 * Runs the jar of a Java or Kotlin solution, and says where it is once its time is up. It runs on the user's JDK, with no
 * other class of ours.
 */
public final class JvmWatcher extends Thread {
    private JvmWatcher() {
        setDaemon(true);
    }

    public static void main(String[] args) throws Throwable {
        new JvmWatcher().start();
        Class<?> solution;
        try (JarFile jar = new JarFile(args[0])) {
            solution = Class.forName(jar.getManifest().getMainAttributes().getValue("Main-Class"));
        }
        Method main;
        try {
            main = solution.getDeclaredMethod("main", String[].class);
        } catch (NoSuchMethodException e) {
            main = solution.getDeclaredMethod("main");
        }
        main.setAccessible(true);
        Object instance = null;
        // From Java 25 on, main need not be static.
        if (!Modifier.isStatic(main.getModifiers())) {
            Constructor<?> constructor = solution.getDeclaredConstructor();
            constructor.setAccessible(true);
            instance = constructor.newInstance();
        }
        try {
            main.invoke(instance, main.getParameterCount() == 0 ? new Object[0] : new Object[] {new String[0]});
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    @Override
    public void run() {
        try {
            Thread.sleep(Long.parseLong(System.getenv("GARAGE_WATCH_MILLIS")));
        } catch (InterruptedException e) {
            return;
        }
        StringBuilder trace = new StringBuilder();
        for (Map.Entry<Thread, StackTraceElement[]> thread : getAllStackTraces().entrySet()) {
            // A thread that only waits for another says less than that other.
            boolean busy = thread.getKey().getState() == State.RUNNABLE;
            trace.insert(busy ? 0 : trace.length(), Arrays.toString(thread.getValue()) + "\n");
        }
        System.err.println("\ngarage: stuck at\n" + trace);
        Runtime.getRuntime().halt(1);
    }
}
