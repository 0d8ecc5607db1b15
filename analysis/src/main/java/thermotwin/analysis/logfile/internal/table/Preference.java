package thermotwin.analysis.logfile.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import thermotwin.analysis.logfile.internal.cells.Source;

/**
 * The signs by which the table of readings is told from the other blocks of a file, under whichever
 * separator or on whichever sheet. Each in turn drops the blocks that lack it; of those that are
 * left, the one with the most values is the table.
 */
enum Preference {
  /** Commas that split "20,5 21,5" are decimal marks. */
  WHOLE_NUMBERS(Block::keepsNumbersWhole, 20),
  /** A look-up table on a sheet of its own may be of any size. */
  SHEET_OF_A_LOG(block -> !isSheet(block) || block.runsLikeALog(), Double.POSITIVE_INFINITY),
  SHEET_OF_TEMPERATURES(
      block -> !isSheet(block) || (block.namesTemperatures() && !block.isSummary()), 4),
  TIMED(Block::isTimed, 50),
  STAMPED(Block::isStamped, 4),
  /** Spaces would also split a file of tabs, but would lose its empty cells. */
  OWN_SEPARATOR(block -> !block.source.splitsAt(' '), 2.5);

  @SuppressWarnings("ImmutableEnumChecker") // A function of its argument alone.
  private final Predicate<Block> sign;

  /** A block without the sign stays if it has this many times the values of any that has it. */
  private final double outweighedBy;

  Preference(Predicate<Block> sign, double outweighedBy) {
    this.sign = sign;
    this.outweighedBy = outweighedBy;
  }

  private static boolean isSheet(Block block) {
    return block.source instanceof Source.Sheet;
  }

  static Optional<Block> choose(List<Block> blocks) {
    List<Block> left =
        blocks.stream()
            .filter(block -> block.isTimed() || block.shape != Block.TEXT_FIRST)
            .toList();
    for (Preference preference : values()) {
      left = preference.narrow(left);
    }
    return left.stream().max(Comparator.comparingDouble(Block::values));
  }

  private List<Block> narrow(List<Block> blocks) {
    if (blocks.size() < 2) {
      return blocks;
    }
    Map<Boolean, List<Block>> bySign = blocks.stream().collect(Collectors.partitioningBy(sign));
    List<Block> with = bySign.getOrDefault(true, List.of());
    double most = with.stream().mapToDouble(Block::values).max().orElse(0);
    return blocks.stream()
        .filter(
            block -> with.isEmpty() || with.contains(block) || block.values() > outweighedBy * most)
        .toList();
  }
}
