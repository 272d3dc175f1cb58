package garage.check.language;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;

/**
 * Runs a Java or Kotlin solution and says where it is once its time is up. This class file is copied beside the solution
 * on its own, so it must need no other class of ours: no lambdas, and only constants.
 */
public final class JvmWatcher extends Thread {
    private JvmWatcher() {
        setDaemon(true);
    }

    public static void main(String[] args) throws ReflectiveOperationException {
        new JvmWatcher().start();
        Class<?> solution = Class.forName(args[0]);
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
        main.invoke(instance, main.getParameterCount() == 0 ? new Object[0] : new Object[] {new String[0]});
    }

    @Override
    public void run() {
        try {
            Thread.sleep(Long.parseLong(System.getenv(Build.WATCH_VARIABLE)));
        } catch (InterruptedException e) {
            return;
        }
        StringBuilder trace = new StringBuilder();
        for (Map.Entry<Thread, StackTraceElement[]> thread : getAllStackTraces().entrySet()) {
            // A thread that only waits for another says less than that other.
            boolean busy = thread.getKey().getState() == State.RUNNABLE;
            trace.insert(busy ? 0 : trace.length(), Arrays.toString(thread.getValue()) + "\n");
        }
        System.err.println("\n" + Build.STUCK_MARK + "\n" + trace);
        Runtime.getRuntime().halt(1);
    }
}
