package thermotwin.analysis.logfile.internal.cells;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date, a time or both from a cell. The date's numbers are kept in the order written,
 * because only the whole file can tell the day from the month. One instance serves every row.
 */
public final class Stamp {
  private static final Pattern ZONE_NAME = Pattern.compile("[A-Z]{2,4}T");

  /** In English, German, French, Spanish, Italian, Dutch, Portuguese and the Nordic languages. */
  private static final Map<String, Integer> MONTHS =
      abbreviated(
          "january januari jänner janvier enero gennaio janeiro",
          "february februari février fevrier febrero febbraio fevereiro",
          "march märz mrz mars marzo maart mrt março marts",
          "aprile avril abril",
          "mayo maio maggio mei maj",
          "june junio giugno junho juin",
          "july julio luglio julho juillet",
          "augustus augusti août aout agosto",
          "september septembre septiembre setiembre settembre setembro",
          "october oktober octobre octubre ottobre outubro",
          "november novembre noviembre novembro",
          "december dezember décembre decembre diciembre dicembre dezembro desember");

  private static final Set<String> FILLERS =
      Set.of(
          ("t d day days at de st nd rd th m h uhr 年 月 日 分 秒 mon tue wed thu fri sat sun"
                  + " monday tuesday wednesday thursday friday saturday sunday")
              .split(" ", -1));

  public boolean hasDate;
  public boolean hasTime;
  public boolean hasSeconds;
  public boolean hasFraction;
  public boolean hasOffset;

  /** Written as {@code 05:22.6}: minutes and seconds, with the hour and the date gone. */
  public boolean minutesOnly;

  /** The date's three numbers: year, month and day if {@link #settled}, else as written. */
  public final int[] date = new int[3];

  public boolean settled;

  /** Whether the last number is surely the year. */
  public boolean yearLast;

  /** What stands between the date's first two numbers. */
  public char dateMark;

  /** Since midnight, or elapsed. */
  public double seconds;

  public int offsetS;

  /** 0 for a 24-hour clock, 1 for AM, 2 for PM. */
  public int halfDay;

  private final int[] numbers = new int[7];
  private final int[] digits = new int[7];
  private int count;
  private int countBeforeTime;
  private int month;
  private int hour;
  private int at;

  /** Each name and its beginnings, so that "Sept" is a month and "Outlet" is not. */
  private static Map<String, Integer> abbreviated(String... months) {
    Map<String, Integer> numbers = new HashMap<>();
    for (int i = 0; i < months.length; i++) {
      for (String name : months[i].split(" ", -1)) {
        for (int letters = 3; letters <= name.length(); letters++) {
          numbers.put(name.substring(0, letters), i + 1);
        }
      }
    }
    numbers.remove("jui"); // Juin or juillet.
    return numbers;
  }

  public static @Nullable Stamp of(String text) {
    var stamp = new Stamp();
    return stamp.read(text.toCharArray(), 0, text.length()) ? stamp : null;
  }

  public boolean read(char[] chars, int from, int to) {
    hasDate =
        hasTime = hasSeconds = hasFraction = hasOffset = minutesOnly = settled = yearLast = false;
    count = month = halfDay = offsetS = hour = 0;
    seconds = 0;
    if (to - from > 64) {
      return false;
    }
    for (at = from; at < to; ) {
      char c = chars[at];
      if (isDigit(c)) {
        if (!readNumber(chars, to)) {
          return false;
        }
      } else if ((c == '+' || c == '-')
          && hasTime
          && (count == 0 || count >= 2 + (month == 0 ? 1 : 0))
          && readOffset(chars, to)) {
        hasOffset = true;
      } else if (" /-.,'_".indexOf(c) >= 0 || Row.isBlank(c)) {
        at++;
      } else if (!Character.isLetter(c) || !readWord(chars, to)) {
        return false;
      }
    }
    if (!assembleDate()) {
      return false;
    }
    if (halfDay > 0 && hour <= 12) {
      seconds += 3600 * (hour % 12 + 12 * (halfDay - 1) - hour);
    }
    if (!hasDate && hasTime && chars[from] == '-') {
      seconds = -seconds;
    }
    return (hasDate || hasTime) && !(hasDate && hour > 24);
  }

  private boolean readNumber(char[] chars, int to) {
    int start = at;
    int value = integer(chars, to, 8);
    if (!hasTime && (follows(chars, to, ':') || follows(chars, to, "h時时"))) {
      return readTime(chars, to, value);
    }
    if (count == numbers.length) {
      return false;
    }
    if (count == 0) {
      dateMark = at < to ? chars[at] : ' ';
    }
    digits[count] = at - start;
    numbers[count++] = value;
    return true;
  }

  private boolean readTime(char[] chars, int to, int first) {
    hasTime = true;
    hour = first;
    countBeforeTime = count;
    at++;
    int minute = integer(chars, to, 2);
    int second = 0;
    if (follows(chars, to, ':') || follows(chars, to, '分')) {
      at++;
      second = integer(chars, to, 2);
      hasSeconds = true;
    }
    double fraction = 0;
    boolean colon = hasSeconds && follows(chars, to, ':');
    if (colon || follows(chars, to, '.') || follows(chars, to, ',')) {
      int start = ++at;
      fraction = integer(chars, to, 9);
      if (colon && at - start == 2 && count == 0 && minute < 24 && fraction < 60) {
        seconds = first * 86_400.0 + minute * 3600 + second * 60 + fraction;
        return at == to;
      }
      // After a colon the milliseconds are a count, which some programs do not pad.
      fraction /= colon && at - start < 3 ? 1000 : Math.pow(10, at - start);
      while (at < to && isDigit(chars[at])) {
        at++;
      }
      hasFraction = true;
      minutesOnly = !hasSeconds;
    }
    seconds =
        minutesOnly
            ? first * 60.0 + minute + fraction
            : first * 3600.0 + minute * 60 + second + fraction;
    return minute < 60 && second <= 60 && !(at < to && isDigit(chars[at]));
  }

  private boolean readOffset(char[] chars, int to) {
    int start = at++;
    int hours = integer(chars, to, 2);
    at += follows(chars, to, ':') ? 1 : 0;
    int minutes = integer(chars, to, 2);
    if (at == start + 1 || at != to || hours > 14 || minutes > 59) {
      at = start;
      return false;
    }
    offsetS = (chars[start] == '-' ? -60 : 60) * (hours * 60 + minutes);
    return true;
  }

  private boolean readWord(char[] chars, int to) {
    int start = at;
    while (at < to && Character.isLetter(chars[at])) {
      at++;
    }
    if (at - start == 1 && chars[start] == 'T') {
      return true;
    }
    String written = new String(chars, start, at - start);
    String word = written.toLowerCase(Locale.ROOT);
    switch (word) {
      case "am", "a", "午前", "上午", "오전" -> halfDay = 1;
      case "pm", "p", "午後", "下午", "오후" -> halfDay = 2;
      case "z", "utc", "gmt" -> hasOffset = true;
      default -> {
        if (FILLERS.contains(word)) {
          return true;
        }
        if (month == 0 && MONTHS.containsKey(word)) {
          month = MONTHS.get(word);
          return true;
        }
        return hasTime && ZONE_NAME.matcher(written).matches();
      }
    }
    return true;
  }

  private boolean assembleDate() {
    if (month > 0) {
      int year = digits[0] == 4 ? 0 : 1;
      return count == 2
          && digits[year] >= 2
          && digits[1 - year] <= 2
          && settle(numbers[year], month, numbers[1 - year]);
    } else if (count > 0 && digits[0] == 8) {
      // 20240314T100030
      boolean timed = count == 2 && digits[1] == 6 && !hasTime;
      return (timed
              ? time(numbers[1] / 10_000, numbers[1] / 100 % 100, numbers[1] % 100)
              : count == 1)
          && settle(numbers[0] / 10_000, numbers[0] / 100 % 100, numbers[0] % 100);
    } else if (count <= 1) {
      // A lone number before a time counts days: 1d 02:00:00.
      seconds += count * 86_400.0 * numbers[0];
      return hasTime && (count == 0 || (countBeforeTime == 1 && digits[0] <= 3));
    } else if (count >= 6 && !hasTime) {
      // 14.03.2024 10.00.30
      if (!time(numbers[3], numbers[4], numbers[5])) {
        return false;
      }
      seconds += count == 7 ? numbers[6] / Math.pow(10, digits[6]) : 0;
    } else if (count != 3) {
      return false;
    }
    if (digits[0] == 4) {
      return settle(numbers[0], numbers[1], numbers[2]);
    }
    System.arraycopy(numbers, 0, date, 0, 3);
    yearLast = digits[2] == 4;
    // A year has two digits at least: 1-2-3 is a place on a rack.
    hasDate = digits[0] <= 2 && digits[1] <= 2 && (yearLast || Math.max(digits[0], digits[2]) == 2);
    return hasDate;
  }

  private boolean time(int hours, int minutes, int wholeSeconds) {
    hour = hours;
    seconds = hours * 3600.0 + minutes * 60.0 + wholeSeconds;
    hasTime = hasSeconds = true;
    return minutes < 60 && wholeSeconds <= 60;
  }

  /** Takes a date whose order is known. */
  public boolean settle(int year, int monthOfYear, int day) {
    date[0] = year;
    date[1] = monthOfYear;
    date[2] = day;
    hasDate = settled = true;
    return year >= 0
        && year < 2200
        && monthOfYear >= 1
        && monthOfYear <= 12
        && day >= 1
        && day <= 31;
  }

  private int integer(char[] chars, int to, int mostDigits) {
    int value = 0;
    for (int end = Math.min(to, at + mostDigits); at < end && isDigit(chars[at]); at++) {
      value = value * 10 + chars[at] - '0';
    }
    return value;
  }

  private boolean follows(char[] chars, int to, char mark) {
    return at + 1 < to && chars[at] == mark && isDigit(chars[at + 1]);
  }

  private boolean follows(char[] chars, int to, String marks) {
    return at < to && marks.indexOf(chars[at]) >= 0 && follows(chars, to, chars[at]);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
