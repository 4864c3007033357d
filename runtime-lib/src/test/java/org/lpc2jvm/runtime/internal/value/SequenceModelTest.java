package org.lpc2jvm.runtime.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Random work on arrays and buffers that are large enough to share, be superseded and be indexed,
 * against lists that are always copied. Old values are read late, as reading one changes its state.
 */
class SequenceModelTest {
  private static final int STEPS = 400;

  @Property(seed = "21", tries = 150)
  void intsKeepTheirValues(@ForAll long seed) {
    new Run<>(seed, new ArrayKind(), random -> (long) random.nextInt(500)).play();
  }

  @Property(seed = "22", tries = 150)
  void stringsKeepTheirValuesAndAreFound(@ForAll long seed) {
    new Run<>(seed, new ArrayKind(), random -> LpcString.of(random.nextInt(500))).play();
  }

  @Property(seed = "23", tries = 150)
  void storageWidensUnseen(@ForAll long seed) {
    Function<Random, Object> item =
        random -> random.nextInt(400) == 0 ? (Object) 0.5 : (Object) (long) random.nextInt(2);
    new Run<>(seed, new ArrayKind(), item).play();
  }

  @Property(seed = "24", tries = 100)
  void buffersKeepTheirValues(@ForAll long seed) {
    new Run<>(seed, new BufferKind(), random -> (long) random.nextInt(256)).play();
  }

  private interface Kind<S> {
    S of(List<Object> items);

    Object get(S sequence, int index);

    void set(S sequence, int index, Object item);

    int indexOf(S sequence, Object item);

    S plus(S sequence, Object item);
  }

  private static final class ArrayKind implements Kind<LpcArray> {
    @Override
    public LpcArray of(List<Object> items) {
      return LpcArray.packed(items.toArray());
    }

    @Override
    public Object get(LpcArray array, int index) {
      Register register = new Register();
      return index % 2 == 0
          ? array.get(index)
          : Tagged.box(array.getTagged(index, register), register.bits);
    }

    @Override
    public void set(LpcArray array, int index, Object item) {
      array.set(index, item);
    }

    @Override
    public int indexOf(LpcArray array, Object item) {
      return array.indexOf(item, 0);
    }

    @Override
    public LpcArray plus(LpcArray array, Object item) {
      return array.plus(item);
    }
  }

  private static final class BufferKind implements Kind<LpcBuffer> {
    @Override
    public LpcBuffer of(List<Object> items) {
      return LpcBuffer.from(LpcArray.from(items));
    }

    @Override
    public Object get(LpcBuffer buffer, int index) {
      return (long) buffer.get(index);
    }

    @Override
    public void set(LpcBuffer buffer, int index, Object item) {
      buffer.set(index, ((Long) item).intValue());
    }

    @Override
    public int indexOf(LpcBuffer buffer, Object item) {
      return LpcString.wrap(buffer.toBytes()).indexOf(((Long) item).intValue(), 0);
    }

    @Override
    public LpcBuffer plus(LpcBuffer buffer, Object item) {
      return buffer.concat(of(List.of(item)));
    }
  }

  private record Held<S>(S value, List<Object> model) {}

  private static final class Run<S extends Sequence<S>> {
    private final Random random;
    private final Kind<S> kind;
    private final Function<Random, Object> item;
    private final List<Held<S>> held = new ArrayList<>();

    Run(long seed, Kind<S> kind, Function<Random, Object> item) {
      random = new Random(seed);
      this.kind = kind;
      this.item = item;
    }

    void play() {
      held.add(fresh(40 + random.nextInt(300)));
      int oddsOfOld = 2 + random.nextInt(40);
      for (int step = 0; step < STEPS; step++) {
        boolean takesOld = random.nextInt(oddsOfOld) == 0;
        step(held.get(takesOld ? random.nextInt(held.size()) : held.size() - 1));
      }
      Collections.shuffle(held, random);
      held.forEach(this::check);
    }

    private void step(Held<S> one) {
      int size = one.model().size();
      int at = random.nextInt(Math.max(1, size));
      switch (size < 8 ? 0 : random.nextInt(16)) {
        case 0, 1, 2 -> append(one, fresh(random.nextInt(3)));
        case 3 -> append(one, size < 500 ? held.get(random.nextInt(held.size())) : fresh(0));
        case 4, 5, 6, 7 -> write(one, at);
        case 8, 9 -> cut(one, random.nextInt(2), size - random.nextInt(3));
        case 10 -> overwrite(one, Math.min(at, size - 2));
        case 11, 12 -> search(one);
        case 13, 14 -> inVariable(one);
        default -> check(one);
      }
    }

    private void append(Held<S> one, Held<S> more) {
      List<Object> model = new ArrayList<>(one.model());
      model.addAll(more.model());
      S longer =
          more.model().size() == 1 && random.nextBoolean()
              ? kind.plus(one.value(), more.model().get(0))
              : one.value().concat(more.value());
      held.add(new Held<>(longer, model));
    }

    private void write(Held<S> one, int at) {
      one.model().set(at, item.apply(random));
      kind.set(one.value(), at, one.model().get(at));
    }

    private void cut(Held<S> one, int from, int to) {
      S part = random.nextInt(4) == 0 ? one.value().range(from, to) : one.value().narrow(from, to);
      held.add(new Held<>(part, new ArrayList<>(one.model().subList(from, to))));
    }

    private void overwrite(Held<S> one, int at) {
      Held<S> piece = fresh(2);
      one.value().splice(at, at + 2, piece.value(), false);
      Collections.copy(one.model().subList(at, at + 2), piece.model());
    }

    private void search(Held<S> one) {
      for (int left = random.nextInt(60); left >= 0; left--) {
        Object wanted = item.apply(random);
        assertEquals(one.model().indexOf(wanted), kind.indexOf(one.value(), wanted));
      }
    }

    /** Several changes in a row by a variable that alone holds each result. */
    private void inVariable(Held<S> one) {
      S value = one.value();
      List<Object> model = new ArrayList<>(one.model());
      for (int left = random.nextInt(6); left >= 0; left--) {
        if (model.size() < 8 || random.nextBoolean()) {
          Held<S> more = fresh(random.nextInt(3));
          value = value.appendToVariable(more.value());
          model.addAll(more.model());
        } else {
          int from = random.nextInt(2);
          value = value.narrowVariable(from, model.size() - 1);
          model = new ArrayList<>(model.subList(from, model.size() - 1));
        }
        if (random.nextBoolean()) {
          write(new Held<>(value, model), random.nextInt(model.size()));
        }
      }
      value.escape();
      held.add(new Held<>(value, model));
    }

    private Held<S> fresh(int size) {
      List<Object> model = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        model.add(item.apply(random));
      }
      return new Held<>(kind.of(model), model);
    }

    private void check(Held<S> one) {
      List<Object> items = new ArrayList<>();
      for (int i = 0; i < one.value().size(); i++) {
        items.add(kind.get(one.value(), i));
      }
      assertEquals(one.model(), items);
    }
  }
}
