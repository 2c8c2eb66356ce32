package io.polyflux.mesh.io;

import java.util.Optional;

/**
 * The row of counts that heads a file without keywords, as ADCIRC's and Triangle's are. It is the first row of whole
 * numbers that a longer row of numbers follows; all above it is a title.
 *
 * @param rowsAbove not counting blank rows and comments
 * @param numbers how many the row starts with
 */
record CountsRow(int rowsAbove, int numbers, long second) {
    static final String COMMENT_MARKS = "#!=";

    private static final int LONGEST_TITLE = 50;
    private static final int MOST_COUNTS = 4;
    private static final int MOST_NODES_OF_A_SIMPLEX = 10;

    static Optional<CountsRow> find(Source source) {
        Rows rows = new Rows(source, COMMENT_MARKS);
        Optional<CountsRow> candidate = Optional.empty();
        for (int row = 0; row <= LONGEST_TITLE && rows.advance(); row++) {
            double[] numbers = rows.leadingNumbers(MOST_COUNTS + 1);
            boolean startsAList = numbers.length >= 3 && isCount(numbers[0]);
            if (candidate.isPresent() && startsAList && (numbers[0] <= 1 || candidate.get().numbers == 2)) {
                return candidate;
            }
            candidate = numbers.length >= 2
                            && numbers.length <= MOST_COUNTS
                            && isCount(numbers[0])
                            && isCount(numbers[1])
                            && numbers[1] >= 2
                    ? Optional.of(new CountsRow(row, numbers.length, (long) numbers[1]))
                    : Optional.empty();
        }
        return Optional.empty();
    }

    private static boolean isCount(double number) {
        return number >= 0 && number == Math.rint(number);
    }

    /** Triangle's second number is a dimension or the nodes of one element, where ADCIRC's counts all the nodes. */
    boolean isTriangles() {
        return second == 2 || (numbers > 2 && second <= MOST_NODES_OF_A_SIMPLEX);
    }

    /** The file's rows, at its counts; or where there seem to be none, after so many rows. */
    static Rows open(Source source, int usualRowsAbove) {
        Rows rows = new Rows(source, COMMENT_MARKS);
        for (int row = find(source).map(CountsRow::rowsAbove).orElse(usualRowsAbove); row >= 0; row--) {
            rows.next();
        }
        return rows;
    }
}
