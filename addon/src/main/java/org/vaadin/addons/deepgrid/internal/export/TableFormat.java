package org.vaadin.addons.deepgrid.internal.export;

import java.io.Serializable;

/** A file format with its settings. */
public sealed interface TableFormat extends Serializable {

  /** Returns the file name's ending, without the dot. */
  String extension();

  /** Returns the value of the Content-Type header. */
  String contentType();

  /** Comma-separated values, or those with another separator. */
  record Csv(char separator, char decimalSeparator) implements TableFormat {

    /** Refuses separators that would make the file ambiguous. */
    public Csv {
      if (Character.isLetterOrDigit(separator)
          || Character.isSurrogate(separator)
          || "\"'\r\n".indexOf(separator) >= 0) {
        throw new IllegalArgumentException(
            "A letter, digit, quote or line break cannot separate fields, got '" + separator + "'");
      }
      if (decimalSeparator != '.' && decimalSeparator != ',') {
        throw new IllegalArgumentException(
            "The decimal separator must be '.' or ',', got '" + decimalSeparator + "'");
      }
    }

    @Override
    public String extension() {
      return "csv";
    }

    @Override
    public String contentType() {
      return "text/csv;charset=UTF-8";
    }
  }

  /**
   * An Excel workbook.
   *
   * @param sheetRows the rows of a full sheet, with its header
   * @param maxMerges the merged runs of a workbook, after which values are repeated instead
   */
  record Xlsx(int sheetRows, int maxMerges) implements TableFormat {

    /** Fails at once, rather than in mid-download, if the optional library is missing. */
    public Xlsx {
      try {
        Class.forName("org.dhatim.fastexcel.RichText", false, Xlsx.class.getClassLoader());
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException(
            "XLSX export needs the optional dependency org.dhatim:fastexcel, version 0.20.2 or"
                + " later. Add it to the application, or export CSV.",
            e);
      }
    }

    /** Uses Excel's row limit, and as many merged runs as fit in about 20 MB of heap. */
    public Xlsx() {
      this(1_048_576, 250_000);
    }

    @Override
    public String extension() {
      return "xlsx";
    }

    @Override
    public String contentType() {
      return "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    }
  }
}
