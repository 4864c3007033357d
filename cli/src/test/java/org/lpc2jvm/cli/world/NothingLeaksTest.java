package org.lpc2jvm.cli.world;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.vm.LpcObject;

class NothingLeaksTest {
  private static final long WARM_UP = 1000;
  private static final long CYCLES = 10_000;

  /** Far below what even 200 bytes for each cycle would come to. */
  private static final long SLACK_BYTES = 1 << 20;

  /** Takes part in everything that the driver keeps a list of, and refers to its predecessor. */
  private static final String MONSTER =
      """
      inherit "/base";
      object predecessor;
      mixed *ballast = allocate(100);
      void live(object before) {
        predecessor = before;
        enable_commands();
        set_living_name(file_name());
        move_object("/room");
        add_action((: ballast :), "rest");
        set_heart_beat(1);
        call_out((: live :), 1000);
      }
      void die() { destruct(this_object()); }
      """;

  private static final String ROOM =
      """
      object latest;
      void init() { add_action("cycle", "cycle"); }
      void cycle() {
        object fresh;
        destruct(load_object("/monster"));
        fresh = new("/monster");
        fresh->live(latest);
        if (latest) latest->die();
        latest = fresh;
      }
      int census() { return sizeof(objects()); }
      """;

  @TempDir Path root;

  private ScratchWorld world(Path folder) {
    return new ScratchWorld(folder, Config.builder())
        .save("base.c", "int health = 10; int hurt() { return --health; }")
        .save("monster.c", MONSTER)
        .save("room.c", ROOM);
  }

  @Test
  void updatingCloningAndDestructingLeaveMemoryFlat() {
    ScratchWorld world = world(root);
    cycle(world, WARM_UP);
    collect();
    long heap = heapInUse();
    long metaspace = metaspaceInUse();
    long classes = ManagementFactory.getClassLoadingMXBean().getLoadedClassCount();

    cycle(world, CYCLES);
    collect();

    assertEquals(4L, world.call("/room", "census"));
    long moreClasses = ManagementFactory.getClassLoadingMXBean().getLoadedClassCount() - classes;
    assertTrue(moreClasses < 100, "classes grew by " + moreClasses);
    assertTrue(heapInUse() - heap < SLACK_BYTES, "the heap grew by " + (heapInUse() - heap));
    assertTrue(
        metaspaceInUse() - metaspace < 2 * SLACK_BYTES,
        "metaspace grew by " + (metaspaceInUse() - metaspace));
  }

  @Test
  void twoWorldsShareNothing() {
    String counter =
        """
        int count;
        mixed step() {
          call_out("step", 9);
          return sprintf("%d %s %d %d", ++count, file_name(new("/base")), sizeof(call_out_info()), get_config(267));
        }
        void shrink() { set_config(267, 50); }
        """;
    ScratchWorld first = world(root).save("counter.c", counter);
    ScratchWorld second = world(root);
    first.call("/counter", "shrink");
    first.call("/counter", "step");
    assertEquals("2 /base#1 2 50", first.call("/counter", "step").toString());
    assertEquals("1 /base#0 1 15000", second.call("/counter", "step").toString());
  }

  @Test
  void aDroppedWorldUnloadsItsClasses() throws InterruptedException {
    WeakReference<Class<?>> loaded = classOfAWorld();
    // The evaluation limit's watchdog holds its world until that has been idle for a while.
    for (int attempt = 0; attempt < 100 && loaded.get() != null; attempt++) {
      Thread.sleep(200);
      collect();
    }
    assertNull(loaded.get());
  }

  private WeakReference<Class<?>> classOfAWorld() {
    ScratchWorld world = world(root).save("self.c", "object self() { return this_object(); }");
    cycle(world, 1);
    return new WeakReference<>(
        ((LpcObject) world.call("/self", "self")).program().code().getClass());
  }

  private static void cycle(ScratchWorld world, long times) {
    for (long i = 0; i < times; i++) {
      world.call("/room", "cycle");
    }
  }

  /** The serial collector leaves some dead objects in place in three full collections of four. */
  private static void collect() {
    for (int i = 0; i < 4; i++) {
      ManagementFactory.getMemoryMXBean().gc();
    }
  }

  /** As of the last collection, since threads claim large buffers as soon as it ends. */
  private static long heapInUse() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  private static long metaspaceInUse() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getName().equals("Metaspace"))
        .map(MemoryPoolMXBean::getUsage)
        .mapToLong(usage -> usage.getUsed())
        .sum();
  }
}
