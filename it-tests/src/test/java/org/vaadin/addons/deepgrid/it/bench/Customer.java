package org.vaadin.addons.deepgrid.it.bench;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * An item of the benchmarks in memory.
 *
 * @param name has many distinct values, in mixed case and partly with accents
 * @param city has 24, each as one instance
 */
record Customer(int id, String name, String city, int points, BigDecimal balance, LocalDate since) {
  private static final String[] FIRST =
      ("Anna Björn Chloé David Elif François Grace Hans Inés Jürgen Karin Łukasz María Noah Olga"
              + " Peter Quentin René Sophie Thomas Ulla Victor Wei Xavier Yusuf Zoë")
          .split(" ", -1);
  private static final String[] STARTS =
      ("Ander Bau Berg Car Del Eng Fern Gar Groß Hart Jan John Kow Lind Mar Mül Mul New Öst Pet"
              + " Rich Ro San Schmi Schnei Smi Tay Wag Wil Zim")
          .split(" ", -1);
  private static final String[] MIDDLES =
      ",,a,al,an,ber,de,é,e,el,en,er,i,in,ken,ler,li,mer,o,ri,sen,ti,u,wal".split(",", -1);
  private static final String[] ENDS =
      "berg,by,cía,dez,er,ez,field,ford,gren,ier,ini,ley,mann,ner,ov,ski,son,ström,ton,witz"
          .split(",", -1);
  private static final String[] PARTICLES = {"de ", "van ", "O'", "Mc"};
  private static final String[] CITIES =
      ("Amsterdam,Århus,Berlin,Bogotá,Chicago,Córdoba,Düsseldorf,Évora,Genève,Helsinki,İzmir,"
              + "Kraków,London,Malmö,München,New York,Newark,Oslo,Paris,'s-Hertogenbosch,São Paulo,"
              + "Turku,Wien,Zürich")
          .split(",", -1);

  /** The same customers at each call. One name in ten was typed in one letter case. */
  static List<Customer> make(int count) {
    Random random = new Random(20);
    List<Customer> customers = new ArrayList<>();
    for (int id = 0; id < count; id++) {
      String name =
          (random.nextInt(12) == 0 ? one(PARTICLES, random) : "")
              + (one(STARTS, random) + one(MIDDLES, random) + one(ENDS, random))
              + (", " + one(FIRST, random))
              + (random.nextBoolean() ? " " + (char) ('A' + random.nextInt(26)) + "." : "");
      String typed =
          switch (random.nextInt(20)) {
            case 0 -> name.toUpperCase(Locale.ROOT);
            case 1 -> name.toLowerCase(Locale.ROOT);
            default -> name;
          };
      customers.add(
          new Customer(
              id,
              typed,
              one(CITIES, random),
              random.nextInt(count),
              BigDecimal.valueOf(random.nextInt(10_000_000) - 1_000_000L, 2),
              LocalDate.of(2000, 1, 1).plusDays(random.nextInt(9000))));
    }
    return customers;
  }

  private static String one(String[] choices, Random random) {
    return choices[random.nextInt(choices.length)];
  }
}
