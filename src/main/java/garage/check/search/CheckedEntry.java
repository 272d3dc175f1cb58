package garage.check.search;

import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A file in a zip archive that fails to be read if it is damaged. {@link ZipFile} itself does not look at the checksum. */
final class CheckedEntry extends CheckedInputStream {
    private final ZipEntry entry;
    private long size;

    CheckedEntry(ZipFile zip, ZipEntry entry) throws IOException {
        super(zip.getInputStream(entry), new CRC32());
        this.entry = entry;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        size += Math.max(count, 0);
        if (size > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
            throw new ZipException("it is damaged in the archive: its size or its checksum (CRC) is wrong");
        }
        return count;
    }
}
