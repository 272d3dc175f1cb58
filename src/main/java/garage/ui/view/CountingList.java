package garage.ui.view;

import java.util.Objects;
import javafx.collections.ObservableListBase;
import org.jspecify.annotations.Nullable;

/** The numbers 1 to n without storing them, in their own order or a given one, for controls with a million rows. */
public final class CountingList extends ObservableListBase<Integer> {
    private final int size;
    private int @Nullable [] order;

    public CountingList(int size) {
        this.size = size;
    }

    /** Tells no listener, because a change event would list every row; refresh the control instead. */
    public void reorder(int @Nullable [] numbers) {
        order = numbers;
    }

    @Override
    public Integer get(int index) {
        return order == null ? Objects.checkIndex(index, size) + 1 : order[index];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int indexOf(@Nullable Object item) {
        if (!(item instanceof Integer number) || number < 1 || number > size) {
            return -1;
        }
        int index = order == null ? number - 1 : 0;
        while (order != null && order[index] != number) {
            index++;
        }
        return index;
    }
}
