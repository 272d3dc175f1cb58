package garage.ui.document;

/** How a file stood to the text that was read from it or saved to it, when Garage last looked. */
public enum DiskState {
    AS_READ,
    CHANGED,
    GONE
}
