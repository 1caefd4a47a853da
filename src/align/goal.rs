//! Where each gap of a section has to end. Distances are from a line's start, in columns or in fractions of a pixel.

use super::sections::{Gap, Row};
use crate::settings::{Rule, Settings};

/// Lines that can be measured and padded. Within one rule, each line's gaps come from left to right.
pub trait Lines {
    /// Where the gap starts now, and how wide the rest of its group is. None if the line takes no part.
    fn measure(&mut self, row: &Row, gap: Gap) -> Option<(i64, i64)>;
    /// Makes the gap that was last measured in this line end at `goal`.
    fn pad(&mut self, row: &Row, gap: Gap, goal: i64);
}

/// The widths that a rule's numbers count.
#[derive(Clone, Copy)]
pub struct Units {
    pub space: i64,
    pub column: i64,
}

pub fn align_section(settings: &Settings, rule: &Rule, section: &[Row], units: Units, lines: &mut dyn Lines) {
    let uses_stops = rule.tab_stop.or(settings.align.to_tab_stop).unwrap_or(settings.indent_tabs_mode);
    let stop = (units.space * i64::from(settings.tab_width)).max(1);
    let mut rows: Vec<&Row> = section.iter().collect();
    for (index, group) in rule.groups.iter().cycle().enumerate() {
        rows.retain(|row| index < row.gaps.len());
        if rows.is_empty() {
            break;
        }
        let spacing = i64::from(group.spacing.unwrap_or(settings.align.spacing));
        let spaced =
            |x: i64| if uses_stops && spacing > 0 { (x / stop + spacing) * stop } else { x + spacing * units.space };
        let (mut measured, mut last_start, mut widest) = (Vec::new(), 0, 0);
        for &row in &rows {
            if let Some(gap) = row.gaps[index]
                && let Some((start, rest)) = lines.measure(row, gap)
            {
                (last_start, widest) = (last_start.max(start), widest.max(rest));
                measured.push((row, gap, start, rest));
            }
        }
        for (row, gap, start, rest) in measured {
            let goal = match group.column.map(|column| i64::from(column) * units.column - rest) {
                Some(goal) if start + units.space <= goal => goal,
                Some(_) => spaced(start),
                None => spaced(last_start) + widest - rest,
            };
            lines.pad(row, gap, goal);
        }
    }
}
