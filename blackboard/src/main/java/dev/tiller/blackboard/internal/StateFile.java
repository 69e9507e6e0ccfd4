package dev.tiller.blackboard.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tiller.blackboard.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/**
 * The SQLite file of permanent values: one row a key, with its value as JSON and a checksum, because SQLite does not
 * notice a changed byte inside a value. SQLite is loaded only when there is a file to read or a value to write.
 */
public final class StateFile {
    private static final int FORMAT_VERSION = 1;
    private static final int APPLICATION_ID = 0x54494C52; // "TILR"
    private static final int SMALLEST_PAGE_BYTES = 512;
    private static final int BUSY_LIMIT_MS = 20_000;

    /**
     * One key in the file.
     *
     * @param path the key's absolute path
     * @param json its value, or null to delete the row
     */
    public record Row(String path, @Nullable String json) {}

    private final Path directory;
    private final Path path;
    private @Nullable Connection connection;

    /** Names the file in a folder, and touches neither. */
    public StateFile(Path directory) {
        this.directory = directory;
        this.path = directory.resolve("registry.sqlite");
    }

    /** Where the file is, or will be. */
    public Path path() {
        return path;
    }

    /** All rows, sorted by path; none if there is no file yet. */
    public List<Row> read() {
        if (Files.exists(directory) && !Files.isDirectory(directory)) {
            throw new InputException(directory + ": this is a file. Name a folder to keep the permanent values in.");
        }
        if (!Files.exists(path)) {
            return List.of();
        }
        // SQLite would take a stump for an empty database. Beside a journal it is a crash's work, which SQLite undoes.
        if (path.toFile().length() % SMALLEST_PAGE_BYTES != 0 && !Files.exists(Path.of(path + "-journal"))) {
            throw damaged("it is cut short, or no database", null);
        }
        try (Statement sql = connection().createStatement()) {
            sql.execute("BEGIN");
            List<Row> rows = hasTable(sql) ? rows(sql) : List.of();
            sql.execute("COMMIT");
            return rows;
        } catch (SQLException e) {
            int code = e.getErrorCode() & 0xFF;
            if (code == SQLiteErrorCode.SQLITE_BUSY.code) {
                throw new InputException(path + ": another process keeps it locked. Try again when that has ended.", e);
            } else if (code == SQLiteErrorCode.SQLITE_CANTOPEN.code || code == SQLiteErrorCode.SQLITE_READONLY.code) {
                throw new InputException(path + ": cannot be opened. Check its permissions and the folder's.", e);
            }
            throw damaged(String.valueOf(e.getMessage()), e);
        } finally {
            close();
        }
    }

    private List<Row> rows(Statement sql) throws SQLException {
        try (ResultSet check = sql.executeQuery("PRAGMA integrity_check(1)")) {
            if (!check.next() || !"ok".equals(check.getString(1))) {
                throw damaged("its pages do not fit together", null);
            }
        }
        List<Row> rows = new ArrayList<>();
        try (ResultSet result = sql.executeQuery("SELECT path, json, crc32 FROM permanent ORDER BY path")) {
            while (result.next()) {
                Row row = new Row(result.getString(1), result.getString(2));
                if (checksum(row) != result.getLong(3)) {
                    throw damaged("the checksum of " + row.path() + " is wrong", null);
                }
                rows.add(row);
            }
        }
        return rows;
    }

    /** The error for a file that cannot be trusted. */
    public InputException damaged(String detail, @Nullable Throwable cause) {
        return new InputException(
                path + ": the state file is damaged (" + detail
                        + "). It was left as it is: restore it, or move it away.",
                cause);
    }

    /** Applies the rows in one transaction, which is on disk when this returns. */
    public void write(List<Row> rows) throws IOException {
        Files.createDirectories(directory);
        try (Statement sql = connection().createStatement()) {
            sql.execute("BEGIN IMMEDIATE");
            if (!hasTable(sql)) {
                sql.execute(
                        "CREATE TABLE permanent (path TEXT PRIMARY KEY, json TEXT NOT NULL, crc32 INTEGER NOT NULL)");
                sql.execute("PRAGMA application_id = " + APPLICATION_ID);
                sql.execute("PRAGMA user_version = " + FORMAT_VERSION);
            }
            apply(rows);
            sql.execute("COMMIT");
        } catch (SQLException | InputException e) {
            // Closing rolls the transaction back, and the next save starts afresh.
            close();
            throw new IOException(e.getMessage(), e);
        }
    }

    private void apply(List<Row> rows) throws SQLException {
        try (PreparedStatement put = connection().prepareStatement("REPLACE INTO permanent VALUES (?, ?, ?)");
                PreparedStatement delete = connection().prepareStatement("DELETE FROM permanent WHERE path = ?")) {
            for (Row row : rows) {
                PreparedStatement statement = row.json() == null ? delete : put;
                statement.setString(1, row.path());
                if (row.json() != null) {
                    statement.setString(2, row.json());
                    statement.setLong(3, checksum(row));
                }
                statement.executeUpdate();
            }
        }
    }

    private boolean hasTable(Statement sql) throws SQLException {
        if (number(sql, "SELECT count(*) FROM sqlite_master") == 0) {
            return false;
        }
        if (number(sql, "PRAGMA application_id") != APPLICATION_ID) {
            throw new InputException(
                    path + ": this database is not Tiller's. It was left as it is: use another folder.");
        }
        int version = number(sql, "PRAGMA user_version");
        if (version != FORMAT_VERSION) {
            throw new InputException(path + ": the state file has format " + version + ", and this Tiller reads format "
                    + FORMAT_VERSION + ". It was left as it is: use a later Tiller, or another folder.");
        }
        return true;
    }

    private static int number(Statement sql, String query) throws SQLException {
        try (ResultSet result = sql.executeQuery(query)) {
            return result.next() ? result.getInt(1) : 0;
        }
    }

    private static long checksum(Row row) {
        CRC32 crc = new CRC32();
        crc.update((row.path() + "\n" + row.json()).getBytes(UTF_8));
        return crc.getValue();
    }

    private Connection connection() throws SQLException {
        if (connection == null) {
            SQLiteConfig config = new SQLiteConfig();
            config.setBusyTimeout(BUSY_LIMIT_MS);
            // The rollback journal keeps all committed values in the one file, so copying that file is a backup.
            Connection opened = config.createConnection("jdbc:sqlite:" + path.toUri());
            connection = opened;
            try (Statement sql = opened.createStatement()) {
                sql.execute("PRAGMA synchronous = EXTRA");
            }
            return opened;
        }
        return connection;
    }

    /** Lets go of the file. A later read or write opens it again. */
    public void close() {
        Connection open = connection;
        connection = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (SQLException e) {
            throw new IllegalStateException(path + " could not be closed: " + e.getMessage(), e);
        }
    }
}
