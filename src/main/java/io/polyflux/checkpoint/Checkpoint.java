package io.polyflux.checkpoint;

import io.polyflux.error.InputException;
import io.polyflux.parallel.Packer;
import io.polyflux.parallel.Ranks;
import io.polyflux.parallel.Unpacker;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** A copy of a run's state, as named sections. Once it is filled, another thread may write it out. */
public final class Checkpoint {
    private final Map<String, Part> parts = new LinkedHashMap<>();

    /** Fills this checkpoint. */
    public Archive saving(CellExchange cells) {
        return new Saving(cells);
    }

    /** Reads this checkpoint; a section that is missing or does not fit is an InputException. */
    public Archive loading(CellExchange cells) {
        return new Loading(cells);
    }

    /** The texts whose names start with a prefix, by the rest of their names. */
    public Map<String, String> textsUnder(String prefix) {
        Map<String, String> texts = new LinkedHashMap<>();
        parts.forEach((name, part) -> {
            if (name.startsWith(prefix) && part instanceof Part.Text text) {
                texts.put(name.substring(prefix.length()), text.value());
            }
        });
        return texts;
    }

    /** Gives all ranks the first rank's checkpoint, if it has one. Only there do the sections by cell keep their values. */
    public static Optional<Checkpoint> share(Ranks ranks, Optional<Checkpoint> onFirst) {
        if (ranks.isAlone() || !ranks.any(onFirst.isPresent())) {
            return onFirst;
        }
        Unpacker from = ranks.broadcast(0, to -> to.named(onFirst.orElseThrow().parts, part -> pack(part, to)));
        Checkpoint outline = new Checkpoint();
        outline.parts.putAll(from.named(() -> unpack(from)));
        return onFirst.or(() -> Optional.of(outline));
    }

    private static void pack(Part part, Packer to) {
        if (part instanceof Part.Numbers numbers) {
            to.integer(CheckpointFormat.NUMBERS).reals(numbers.perCell() ? new double[0] : numbers.values());
        } else if (part instanceof Part.Count count) {
            to.integer(CheckpointFormat.COUNT).longs(new long[] {count.value()});
        } else if (part instanceof Part.Text text) {
            to.integer(CheckpointFormat.TEXT).text(text.value());
        }
    }

    private static Part unpack(Unpacker from) {
        return switch (from.integer()) {
            case CheckpointFormat.NUMBERS -> new Part.Numbers(from.reals(), false);
            case CheckpointFormat.COUNT -> new Part.Count(from.longs()[0]);
            default -> new Part.Text(from.text());
        };
    }

    Map<String, Part> parts() {
        return parts;
    }

    private final class Saving implements Archive {
        private final CellExchange exchange;

        Saving(CellExchange exchange) {
            this.exchange = exchange;
        }

        @Override
        public boolean has(String name) {
            return true;
        }

        @Override
        public long count(String name, long value) {
            put(name, new Part.Count(value));
            return value;
        }

        @Override
        public String text(String name, String value) {
            put(name, new Part.Text(value));
            return value;
        }

        @Override
        public double[] list(String name, double[] values) {
            numbers(name, values);
            return values;
        }

        @Override
        public void numbers(String name, double[] values) {
            put(name, new Part.Numbers(values.clone(), false));
        }

        @Override
        public void cells(String name, IntToDoubleFunction getter, CellSetter setter) {
            put(name, new Part.Numbers(exchange.gather(getter), true));
        }

        private void put(String name, Part part) {
            if (parts.put(name, part) != null) {
                throw new IllegalStateException("two sections are named " + name);
            }
        }
    }

    private final class Loading implements Archive {
        private final CellExchange exchange;

        Loading(CellExchange exchange) {
            this.exchange = exchange;
        }

        @Override
        public boolean has(String name) {
            return parts.containsKey(name);
        }

        @Override
        public long count(String name, long value) {
            return get(name, Part.Count.class).value();
        }

        @Override
        public String text(String name, String value) {
            return get(name, Part.Text.class).value();
        }

        @Override
        public double[] list(String name, double[] values) {
            return get(name, Part.Numbers.class).values().clone();
        }

        @Override
        public void numbers(String name, double[] values) {
            System.arraycopy(ofLength(name, values.length), 0, values, 0, values.length);
        }

        @Override
        public void cells(String name, IntToDoubleFunction getter, CellSetter setter) {
            exchange.scatter(ofLength(name, exchange.cellCount()), setter);
        }

        private double[] ofLength(String name, int length) {
            double[] values = get(name, Part.Numbers.class).values();
            if (values.length != length) {
                throw new InputException("cannot resume: the checkpoint has " + values.length + " values of " + name
                        + ", but this case needs " + length);
            }
            return values;
        }

        private <T extends Part> T get(String name, Class<T> type) {
            Part part = parts.get(name);
            if (!type.isInstance(part)) {
                throw new InputException("cannot resume: the checkpoint lacks " + name + ", which this case needs");
            }
            return type.cast(part);
        }
    }
}
