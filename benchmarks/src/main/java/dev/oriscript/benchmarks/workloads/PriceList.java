package dev.oriscript.benchmarks.workloads;

import dev.oriscript.benchmarks.workloads.Prices.Line;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** {@code prices.ori} in Java. It is in parts, since the JVM does not compile a huge method. */
final class PriceList implements Prices.Pricing {
  private static final BigDecimal[] WHOLE = constants(0);
  private static final BigDecimal[] CENTS = constants(2);

  private static BigDecimal[] constants(int scale) {
    return IntStream.range(0, 1000)
        .mapToObj(n -> BigDecimal.valueOf(n, scale))
        .toArray(BigDecimal[]::new);
  }

  @Override
  public BigDecimal priceOf(Line line) {
    BigDecimal price = line.unitPrice().multiply(BigDecimal.valueOf(line.quantity()));
    return part4(line, part3(line, part2(line, part1(line, price))))
        .setScale(2, RoundingMode.HALF_UP);
  }

  private static BigDecimal part1(Line line, BigDecimal p) {
    String category = line.category();
    String country = line.country();
    String tier = line.tier();
    if (category.equals("food") && line.quantity() >= 3) p = p.multiply(CENTS[88]);
    if (country.equals("FR") && p.compareTo(WHOLE[400]) > 0) p = p.subtract(CENTS[535]);
    if (tier.equals("trade") && category.equals("books")) p = p.multiply(CENTS[97]);
    if (line.sku() == 294) p = p.subtract(CENTS[50]);
    if (country.equals("PL") && category.equals("toys")) p = p.add(CENTS[170]);
    if (category.equals("toys") && line.quantity() >= 10) p = p.multiply(CENTS[89]);
    if (country.equals("BR") && p.compareTo(WHOLE[50]) > 0) p = p.subtract(CENTS[855]);
    if (tier.equals("staff") && category.equals("office")) p = p.multiply(CENTS[89]);
    if (line.sku() == 137) p = p.subtract(CENTS[765]);
    if (country.equals("ES") && category.equals("sports")) p = p.add(CENTS[570]);
    if (category.equals("tools") && line.quantity() >= 2) p = p.multiply(CENTS[93]);
    if (country.equals("CA") && p.compareTo(WHOLE[100]) > 0) p = p.subtract(CENTS[215]);
    if (tier.equals("bronze") && category.equals("garden")) p = p.multiply(CENTS[96]);
    if (line.sku() == 175) p = p.subtract(CENTS[460]);
    if (country.equals("JP") && category.equals("food")) p = p.add(CENTS[405]);
    if (category.equals("music") && line.quantity() >= 2) p = p.multiply(CENTS[88]);
    if (country.equals("FR") && p.compareTo(WHOLE[50]) > 0) p = p.subtract(CENTS[510]);
    if (tier.equals("staff") && category.equals("garden")) p = p.multiply(CENTS[94]);
    if (line.sku() == 250) p = p.subtract(CENTS[110]);
    if (country.equals("SE") && category.equals("toys")) p = p.add(CENTS[690]);
    if (category.equals("office") && line.quantity() >= 25) p = p.multiply(CENTS[99]);
    if (country.equals("ES") && p.compareTo(WHOLE[50]) > 0) p = p.subtract(CENTS[460]);
    if (tier.equals("gold") && category.equals("music")) p = p.multiply(CENTS[93]);
    if (line.sku() == 258) p = p.subtract(CENTS[65]);
    if (country.equals("FR") && category.equals("health")) p = p.add(CENTS[175]);
    if (category.equals("games") && line.quantity() >= 3) p = p.multiply(CENTS[90]);
    if (country.equals("SE") && p.compareTo(WHOLE[500]) > 0) p = p.subtract(CENTS[850]);
    if (tier.equals("staff") && category.equals("tools")) p = p.multiply(CENTS[95]);
    if (line.sku() == 113) p = p.subtract(CENTS[275]);
    if (country.equals("CA") && category.equals("books")) p = p.add(CENTS[30]);
    if (category.equals("health") && line.quantity() >= 20) p = p.multiply(CENTS[96]);
    if (country.equals("ES") && p.compareTo(WHOLE[500]) > 0) p = p.subtract(CENTS[280]);
    if (tier.equals("bronze") && category.equals("office")) p = p.multiply(CENTS[96]);
    if (line.sku() == 120) p = p.subtract(CENTS[975]);
    if (country.equals("IN") && category.equals("garden")) p = p.add(CENTS[725]);
    if (category.equals("music") && line.quantity() >= 12) p = p.multiply(CENTS[93]);
    if (country.equals("SE") && p.compareTo(WHOLE[200]) > 0) p = p.subtract(CENTS[770]);
    if (tier.equals("bronze") && category.equals("toys")) p = p.multiply(CENTS[98]);
    if (line.sku() == 272) p = p.subtract(CENTS[570]);
    if (country.equals("CA") && category.equals("food")) p = p.add(CENTS[230]);
    if (category.equals("games") && line.quantity() >= 10) p = p.multiply(CENTS[92]);
    if (country.equals("JP") && p.compareTo(WHOLE[200]) > 0) p = p.subtract(CENTS[550]);
    if (tier.equals("silver") && category.equals("food")) p = p.multiply(CENTS[95]);
    if (line.sku() == 194) p = p.subtract(CENTS[660]);
    if (country.equals("SE") && category.equals("games")) p = p.add(CENTS[750]);
    if (category.equals("toys") && line.quantity() >= 3) p = p.multiply(CENTS[98]);
    if (country.equals("SE") && p.compareTo(WHOLE[50]) > 0) p = p.subtract(CENTS[430]);
    if (tier.equals("bronze") && category.equals("food")) p = p.multiply(CENTS[89]);
    if (line.sku() == 165) p = p.subtract(CENTS[520]);
    if (country.equals("IN") && category.equals("tools")) p = p.add(CENTS[130]);
    return p;
  }

  private static BigDecimal part2(Line line, BigDecimal p) {
    String category = line.category();
    String country = line.country();
    String tier = line.tier();
    if (category.equals("toys") && line.quantity() >= 20) p = p.multiply(CENTS[88]);
    if (country.equals("PL") && p.compareTo(WHOLE[100]) > 0) p = p.subtract(CENTS[840]);
    if (tier.equals("silver") && category.equals("garden")) p = p.multiply(CENTS[89]);
    if (line.sku() == 157) p = p.subtract(CENTS[440]);
    if (country.equals("IN") && category.equals("food")) p = p.add(CENTS[585]);
    if (category.equals("books") && line.quantity() >= 20) p = p.multiply(CENTS[94]);
    if (country.equals("ES") && p.compareTo(WHOLE[400]) > 0) p = p.subtract(CENTS[650]);
    if (tier.equals("bronze") && category.equals("sports")) p = p.multiply(CENTS[96]);
    if (line.sku() == 200) p = p.subtract(CENTS[195]);
    if (country.equals("CA") && category.equals("sports")) p = p.add(CENTS[65]);
    if (category.equals("garden") && line.quantity() >= 5) p = p.multiply(CENTS[88]);
    if (country.equals("FR") && p.compareTo(WHOLE[100]) > 0) p = p.subtract(CENTS[765]);
    if (tier.equals("gold") && category.equals("garden")) p = p.multiply(CENTS[93]);
    if (line.sku() == 222) p = p.subtract(CENTS[240]);
    if (country.equals("BR") && category.equals("music")) p = p.add(CENTS[870]);
    if (category.equals("garden") && line.quantity() >= 3) p = p.multiply(CENTS[95]);
    if (country.equals("CA") && p.compareTo(WHOLE[200]) > 0) p = p.subtract(CENTS[850]);
    if (tier.equals("trade") && category.equals("toys")) p = p.multiply(CENTS[98]);
    if (line.sku() == 227) p = p.subtract(CENTS[595]);
    if (country.equals("CA") && category.equals("games")) p = p.add(CENTS[965]);
    if (category.equals("games") && line.quantity() >= 20) p = p.multiply(CENTS[95]);
    if (country.equals("IN") && p.compareTo(WHOLE[400]) > 0) p = p.subtract(CENTS[780]);
    if (tier.equals("silver") && category.equals("office")) p = p.multiply(CENTS[92]);
    if (line.sku() == 283) p = p.subtract(CENTS[295]);
    if (country.equals("BR") && category.equals("garden")) p = p.add(CENTS[965]);
    if (category.equals("tools") && line.quantity() >= 20) p = p.multiply(CENTS[88]);
    if (country.equals("DE") && p.compareTo(WHOLE[400]) > 0) p = p.subtract(CENTS[640]);
    if (tier.equals("trade") && category.equals("music")) p = p.multiply(CENTS[90]);
    if (line.sku() == 164) p = p.subtract(CENTS[545]);
    if (country.equals("DE") && category.equals("food")) p = p.add(CENTS[915]);
    if (category.equals("tools") && line.quantity() >= 10) p = p.multiply(CENTS[92]);
    if (country.equals("PL") && p.compareTo(WHOLE[50]) > 0) p = p.subtract(CENTS[290]);
    if (tier.equals("gold") && category.equals("food")) p = p.multiply(CENTS[95]);
    if (line.sku() == 211) p = p.subtract(CENTS[465]);
    if (country.equals("PL") && category.equals("office")) p = p.add(CENTS[815]);
    if (category.equals("office") && line.quantity() >= 3) p = p.multiply(CENTS[91]);
    if (country.equals("US") && p.compareTo(WHOLE[50]) > 0) p = p.subtract(CENTS[535]);
    if (tier.equals("staff") && category.equals("sports")) p = p.multiply(CENTS[96]);
    if (line.sku() == 276) p = p.subtract(CENTS[665]);
    if (country.equals("SE") && category.equals("tools")) p = p.add(CENTS[725]);
    if (category.equals("garden") && line.quantity() >= 20) p = p.multiply(CENTS[97]);
    if (country.equals("CA") && p.compareTo(WHOLE[50]) > 0) p = p.subtract(CENTS[620]);
    if (tier.equals("staff") && category.equals("health")) p = p.multiply(CENTS[96]);
    if (line.sku() == 271) p = p.subtract(CENTS[225]);
    if (country.equals("ES") && category.equals("games")) p = p.add(CENTS[445]);
    if (category.equals("sports") && line.quantity() >= 5) p = p.multiply(CENTS[93]);
    if (country.equals("PL") && p.compareTo(WHOLE[250]) > 0) p = p.subtract(CENTS[375]);
    if (tier.equals("staff") && category.equals("games")) p = p.multiply(CENTS[95]);
    if (line.sku() == 116) p = p.subtract(CENTS[855]);
    if (country.equals("JP") && category.equals("games")) p = p.add(CENTS[725]);
    return p;
  }

  private static BigDecimal part3(Line line, BigDecimal p) {
    String category = line.category();
    String country = line.country();
    String tier = line.tier();
    if (category.equals("health") && line.quantity() >= 10) p = p.multiply(CENTS[94]);
    if (country.equals("CA") && p.compareTo(WHOLE[400]) > 0) p = p.subtract(CENTS[590]);
    if (tier.equals("bronze") && category.equals("tools")) p = p.multiply(CENTS[93]);
    if (line.sku() == 220) p = p.subtract(CENTS[890]);
    if (country.equals("FR") && category.equals("music")) p = p.add(CENTS[590]);
    if (category.equals("food") && line.quantity() >= 12) p = p.multiply(CENTS[91]);
    if (country.equals("DE") && p.compareTo(WHOLE[50]) > 0) p = p.subtract(CENTS[670]);
    if (tier.equals("trade") && category.equals("garden")) p = p.multiply(CENTS[91]);
    if (line.sku() == 156) p = p.subtract(CENTS[105]);
    if (country.equals("FR") && category.equals("tools")) p = p.add(CENTS[135]);
    if (category.equals("sports") && line.quantity() >= 10) p = p.multiply(CENTS[94]);
    if (country.equals("DE") && p.compareTo(WHOLE[200]) > 0) p = p.subtract(CENTS[925]);
    if (tier.equals("bronze") && category.equals("music")) p = p.multiply(CENTS[98]);
    if (line.sku() == 181) p = p.subtract(CENTS[200]);
    if (country.equals("BR") && category.equals("food")) p = p.add(CENTS[710]);
    if (category.equals("garden") && line.quantity() >= 25) p = p.multiply(CENTS[96]);
    if (country.equals("JP") && p.compareTo(WHOLE[250]) > 0) p = p.subtract(CENTS[270]);
    if (tier.equals("gold") && category.equals("toys")) p = p.multiply(CENTS[94]);
    if (line.sku() == 260) p = p.subtract(CENTS[915]);
    if (country.equals("FR") && category.equals("toys")) p = p.add(CENTS[45]);
    if (category.equals("office") && line.quantity() >= 12) p = p.multiply(CENTS[90]);
    if (country.equals("PL") && p.compareTo(WHOLE[200]) > 0) p = p.subtract(CENTS[590]);
    if (tier.equals("staff") && category.equals("books")) p = p.multiply(CENTS[96]);
    if (line.sku() == 225) p = p.subtract(CENTS[605]);
    if (country.equals("IN") && category.equals("toys")) p = p.add(CENTS[980]);
    if (category.equals("games") && line.quantity() >= 5) p = p.multiply(CENTS[96]);
    if (country.equals("JP") && p.compareTo(WHOLE[400]) > 0) p = p.subtract(CENTS[405]);
    if (tier.equals("trade") && category.equals("food")) p = p.multiply(CENTS[93]);
    if (line.sku() == 144) p = p.subtract(CENTS[480]);
    if (country.equals("ES") && category.equals("music")) p = p.add(CENTS[185]);
    if (category.equals("games") && line.quantity() >= 12) p = p.multiply(CENTS[96]);
    if (country.equals("SE") && p.compareTo(WHOLE[100]) > 0) p = p.subtract(CENTS[935]);
    if (tier.equals("bronze") && category.equals("books")) p = p.multiply(CENTS[92]);
    if (line.sku() == 279) p = p.subtract(CENTS[225]);
    if (country.equals("DE") && category.equals("music")) p = p.add(CENTS[540]);
    if (category.equals("garden") && line.quantity() >= 10) p = p.multiply(CENTS[94]);
    if (country.equals("IN") && p.compareTo(WHOLE[200]) > 0) p = p.subtract(CENTS[415]);
    if (tier.equals("silver") && category.equals("music")) p = p.multiply(CENTS[89]);
    if (line.sku() == 146) p = p.subtract(CENTS[590]);
    if (country.equals("SE") && category.equals("sports")) p = p.add(CENTS[85]);
    if (category.equals("office") && line.quantity() >= 5) p = p.multiply(CENTS[92]);
    if (country.equals("JP") && p.compareTo(WHOLE[500]) > 0) p = p.subtract(CENTS[200]);
    if (tier.equals("silver") && category.equals("sports")) p = p.multiply(CENTS[98]);
    if (line.sku() == 108) p = p.subtract(CENTS[35]);
    if (country.equals("US") && category.equals("toys")) p = p.add(CENTS[410]);
    if (category.equals("toys") && line.quantity() >= 25) p = p.multiply(CENTS[99]);
    if (country.equals("DE") && p.compareTo(WHOLE[250]) > 0) p = p.subtract(CENTS[300]);
    if (tier.equals("silver") && category.equals("health")) p = p.multiply(CENTS[90]);
    if (line.sku() == 249) p = p.subtract(CENTS[340]);
    if (country.equals("JP") && category.equals("music")) p = p.add(CENTS[60]);
    return p;
  }

  private static BigDecimal part4(Line line, BigDecimal p) {
    String category = line.category();
    String country = line.country();
    String tier = line.tier();
    if (category.equals("tools") && line.quantity() >= 25) p = p.multiply(CENTS[89]);
    if (country.equals("BR") && p.compareTo(WHOLE[250]) > 0) p = p.subtract(CENTS[145]);
    if (tier.equals("silver") && category.equals("tools")) p = p.multiply(CENTS[99]);
    if (line.sku() == 248) p = p.subtract(CENTS[395]);
    if (country.equals("DE") && category.equals("garden")) p = p.add(CENTS[410]);
    if (category.equals("tools") && line.quantity() >= 5) p = p.multiply(CENTS[95]);
    if (country.equals("FR") && p.compareTo(WHOLE[250]) > 0) p = p.subtract(CENTS[410]);
    if (tier.equals("gold") && category.equals("health")) p = p.multiply(CENTS[92]);
    if (line.sku() == 106) p = p.subtract(CENTS[535]);
    if (country.equals("IN") && category.equals("music")) p = p.add(CENTS[545]);
    if (category.equals("food") && line.quantity() >= 5) p = p.multiply(CENTS[89]);
    if (country.equals("US") && p.compareTo(WHOLE[500]) > 0) p = p.subtract(CENTS[190]);
    if (tier.equals("gold") && category.equals("books")) p = p.multiply(CENTS[98]);
    if (line.sku() == 243) p = p.subtract(CENTS[475]);
    if (country.equals("BR") && category.equals("tools")) p = p.add(CENTS[110]);
    if (category.equals("food") && line.quantity() >= 10) p = p.multiply(CENTS[90]);
    if (country.equals("ES") && p.compareTo(WHOLE[200]) > 0) p = p.subtract(CENTS[170]);
    if (tier.equals("gold") && category.equals("office")) p = p.multiply(CENTS[99]);
    if (line.sku() == 135) p = p.subtract(CENTS[520]);
    if (country.equals("JP") && category.equals("tools")) p = p.add(CENTS[920]);
    if (category.equals("books") && line.quantity() >= 12) p = p.multiply(CENTS[92]);
    if (country.equals("IN") && p.compareTo(WHOLE[50]) > 0) p = p.subtract(CENTS[585]);
    if (tier.equals("staff") && category.equals("toys")) p = p.multiply(CENTS[90]);
    if (line.sku() == 263) p = p.subtract(CENTS[705]);
    if (country.equals("US") && category.equals("food")) p = p.add(CENTS[415]);
    if (category.equals("health") && line.quantity() >= 12) p = p.multiply(CENTS[90]);
    if (country.equals("IN") && p.compareTo(WHOLE[500]) > 0) p = p.subtract(CENTS[930]);
    if (tier.equals("silver") && category.equals("books")) p = p.multiply(CENTS[92]);
    if (line.sku() == 226) p = p.subtract(CENTS[390]);
    if (country.equals("PL") && category.equals("sports")) p = p.add(CENTS[425]);
    if (category.equals("sports") && line.quantity() >= 25) p = p.multiply(CENTS[92]);
    if (country.equals("ES") && p.compareTo(WHOLE[100]) > 0) p = p.subtract(CENTS[795]);
    if (tier.equals("gold") && category.equals("sports")) p = p.multiply(CENTS[97]);
    if (line.sku() == 140) p = p.subtract(CENTS[195]);
    if (country.equals("US") && category.equals("sports")) p = p.add(CENTS[70]);
    if (category.equals("garden") && line.quantity() >= 12) p = p.multiply(CENTS[93]);
    if (country.equals("SE") && p.compareTo(WHOLE[400]) > 0) p = p.subtract(CENTS[415]);
    if (tier.equals("trade") && category.equals("office")) p = p.multiply(CENTS[89]);
    if (line.sku() == 158) p = p.subtract(CENTS[985]);
    if (country.equals("ES") && category.equals("books")) p = p.add(CENTS[790]);
    if (category.equals("toys") && line.quantity() >= 2) p = p.multiply(CENTS[89]);
    if (country.equals("PL") && p.compareTo(WHOLE[400]) > 0) p = p.subtract(CENTS[125]);
    if (tier.equals("staff") && category.equals("music")) p = p.multiply(CENTS[99]);
    if (line.sku() == 288) p = p.subtract(CENTS[950]);
    if (country.equals("PL") && category.equals("food")) p = p.add(CENTS[340]);
    if (category.equals("health") && line.quantity() >= 2) p = p.multiply(CENTS[93]);
    if (country.equals("JP") && p.compareTo(WHOLE[100]) > 0) p = p.subtract(CENTS[195]);
    if (tier.equals("silver") && category.equals("toys")) p = p.multiply(CENTS[89]);
    if (line.sku() == 254) p = p.subtract(CENTS[550]);
    if (country.equals("CA") && category.equals("toys")) p = p.add(CENTS[330]);
    return p;
  }
}
