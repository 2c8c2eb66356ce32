package io.polyflux.casefile;

/** The values that a number may take. None includes NaN or infinity. */
enum Range {
    ANY("a finite number", -Double.MAX_VALUE, Double.MAX_VALUE),
    NOT_NEGATIVE("a finite number, 0 or more", 0, Double.MAX_VALUE),
    POSITIVE("a finite number above 0", Double.MIN_VALUE, Double.MAX_VALUE),
    ABOVE_ONE("a finite number above 1", Math.nextUp(1.0), Double.MAX_VALUE),
    FRACTION("above 0 and at most 1", Double.MIN_VALUE, 1);

    private final String description;
    private final double least;
    private final double greatest;

    Range(String description, double least, double greatest) {
        this.description = description;
        this.least = least;
        this.greatest = greatest;
    }

    boolean contains(double value) {
        return value >= least && value <= greatest;
    }

    String complaint(double value) {
        return "must be " + description + ", but is " + value;
    }
}
