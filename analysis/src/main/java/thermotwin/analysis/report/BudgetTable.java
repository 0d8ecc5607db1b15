package thermotwin.analysis.report;

import thermotwin.analysis.uncertainty.Uncertainty;

/**
 * An uncertainty budget: the table that is printed, and the unrounded terms that a workbook lists.
 *
 * @param unit the symbol of the result's unit
 */
public record BudgetTable(Table table, Uncertainty uncertainty, String unit) implements Block {}
