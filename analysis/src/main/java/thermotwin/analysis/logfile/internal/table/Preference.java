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
  WHOLE_NUMBERS(RowBlock::keepsNumbersWhole, 20),
  /** A look-up table on a sheet of its own may be of any size. */
  SHEET_OF_A_LOG(block -> !isSheet(block) || block.runsLikeALog(), Double.POSITIVE_INFINITY),
  SHEET_OF_TEMPERATURES(
      block -> !isSheet(block) || (block.namesTemperatures() && !block.isSummary()), 4),
  TIMED(RowBlock::isTimed, 50),
  STAMPED(RowBlock::isStamped, 4),
  /** Spaces would also split a file of tabs, but would lose its empty cells. */
  OWN_SEPARATOR(block -> !block.source.splitsAt(' '), 2.5);

  @SuppressWarnings("ImmutableEnumChecker") // A function of its argument alone.
  private final Predicate<RowBlock> sign;

  /** A block without the sign stays if it has this many times the values of any that has it. */
  private final double outweighedBy;

  Preference(Predicate<RowBlock> sign, double outweighedBy) {
    this.sign = sign;
    this.outweighedBy = outweighedBy;
  }

  private static boolean isSheet(RowBlock block) {
    return block.source instanceof Source.Sheet;
  }

  static Optional<RowBlock> choose(List<RowBlock> blocks) {
    List<RowBlock> left =
        blocks.stream()
            .filter(block -> block.isTimed() || block.shape != RowBlock.TEXT_FIRST)
            .toList();
    for (Preference preference : values()) {
      left = preference.narrow(left);
    }
    return left.stream().max(Comparator.comparingDouble(RowBlock::values));
  }

  private List<RowBlock> narrow(List<RowBlock> blocks) {
    if (blocks.size() < 2) {
      return blocks;
    }
    Map<Boolean, List<RowBlock>> bySign = blocks.stream().collect(Collectors.partitioningBy(sign));
    List<RowBlock> with = bySign.getOrDefault(true, List.of());
    double most = with.stream().mapToDouble(RowBlock::values).max().orElse(0);
    return blocks.stream()
        .filter(
            block -> with.isEmpty() || with.contains(block) || block.values() > outweighedBy * most)
        .toList();
  }
}
