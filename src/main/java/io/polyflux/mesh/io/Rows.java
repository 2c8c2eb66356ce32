package io.polyflux.mesh.io;

import java.util.Arrays;

/** A text file with one record a line, so that a missing field is caught on its own line. Comments are skipped. */
final class Rows {
    final Cursor cursor;
    private final String commentMarks;
    private int start = -1;

    /** Each of the {@code commentMarks} starts a comment that runs to the end of its line. */
    Rows(Source source, String commentMarks) {
        this.cursor = new Cursor(source);
        this.commentMarks = commentMarks;
        cursor.endWordsAt(commentMarks);
    }

    /** Leaves the rest of this row, and moves to the next that is not blank; false at the end of the file. */
    boolean advance() {
        if (start >= 0) {
            cursor.finishLine();
        }
        while (!hasField() && cursor.remaining() > 0) {
            cursor.finishLine();
        }
        cursor.skipBlanks();
        start = cursor.position();
        return cursor.remaining() > 0;
    }

    /** Moves to a row that must be there. */
    void next() {
        if (!advance()) {
            throw cursor.cutShort();
        }
    }

    /** Where this row begins. */
    int start() {
        return start;
    }

    boolean hasField() {
        return !cursor.atLineEnd() && commentMarks.indexOf(cursor.peek()) < 0;
    }

    boolean hasNumber() {
        return hasField() && cursor.atNumber();
    }

    long integer() {
        requireField();
        return cursor.integer();
    }

    double real() {
        requireField();
        return cursor.real();
    }

    long[] integers(int count) {
        long[] values = new long[count];
        for (int i = 0; i < count; i++) {
            values[i] = integer();
        }
        return values;
    }

    /** Reads on to the first field that is not a number, or to a most. */
    double[] leadingNumbers(int most) {
        double[] numbers = new double[most];
        int count = 0;
        while (count < most && hasNumber()) {
            numbers[count++] = cursor.realWithoutComma();
        }
        return Arrays.copyOf(numbers, count);
    }

    /** More rows of numbers would mean that the count was wrong, and that part of the mesh is left out. */
    void requireEnd() {
        if (advance() && hasNumber()) {
            word();
            throw cursor.unexpected("no more than the stated number of rows");
        }
    }

    String word() {
        requireField();
        return cursor.word();
    }

    /** The remaining fields as they are written, without quotes round them. */
    String rest() {
        requireField();
        String line = cursor.line();
        for (int i = 0; i < commentMarks.length(); i++) {
            int comment = line.indexOf(" " + commentMarks.charAt(i), line.lastIndexOf('"') + 1);
            line = comment < 0 ? line : line.substring(0, comment).strip();
        }
        return GmshGroups.unquoted(line);
    }

    /** A count of rows still to come, each of at least so many fields. */
    int count(String items, int fields) {
        return cursor.checkedCount(integer(), items, 2 * fields - 1);
    }

    private void requireField() {
        if (!hasField()) {
            throw cursor.atFileEnd() ? cursor.cutShort() : cursor.errorAt(start, cursor.tooFewFields());
        }
    }
}
