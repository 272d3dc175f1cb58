package garage.ui.view;

import static java.util.Objects.requireNonNull;

import garage.ui.text.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;

/** Loads FXML, giving each controller what it needs through its constructor. */
public final class Views {
    private final Map<Class<?>, Supplier<?>> controllers = new HashMap<>();

    public <T> Views with(Class<T> type, Supplier<T> controller) {
        controllers.put(type, controller);
        return this;
    }

    /** {@code name} is relative to {@code garage/ui} and has no extension. */
    public Parent load(String name) {
        return read(name).getRoot();
    }

    /** Gives the controller as well as the nodes. */
    public FXMLLoader read(String name) {
        FXMLLoader loader = new FXMLLoader(Views.class.getResource("/garage/ui/" + name + ".fxml"), Messages.BUNDLE);
        loader.setControllerFactory(
                type -> requireNonNull(controllers.get(type), type.getName()).get());
        try {
            loader.load();
            return loader;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
