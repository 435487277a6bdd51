//! The headline ratios as a bar chart in SVG, for the README.

use std::fmt;

use crate::measures::Mean;

struct Section {
    title: &'static str,
    group: &'static str,
    peers: &'static [&'static str],
}

const SECTIONS: [Section; 3] = [
    Section { title: "Scanning", group: "scan", peers: &["re2c", "logos", "flex -CF"] },
    Section {
        title: "Parsing ready tokens",
        group: "tokens",
        peers: &["LALRPOP ascent", "Bison", "LALRPOP"],
    },
    Section {
        title: "Text to value",
        group: "parse",
        peers: &["logos with LALRPOP ascent", "logos with LALRPOP", "flex -CF with Bison"],
    },
];

const WIDTH: usize = 560;
const ROW: usize = 20;
const BARS_START: f64 = 200.0;
const LONGEST_BAR: f64 = 300.0;

pub struct Chart<'a>(pub &'a [Mean]);

impl Chart<'_> {
    fn bars(&self, section: &Section) -> Vec<&Mean> {
        let find =
            |peer| self.0.iter().find(|mean| mean.group == section.group && mean.peer == peer);
        section.peers.iter().copied().filter_map(find).collect()
    }
}

impl fmt::Display for Chart<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sections = SECTIONS.iter().map(|section| (section.title, self.bars(section)));
        let sections: Vec<_> = sections.filter(|(_, bars)| !bars.is_empty()).collect();
        let ratios = || sections.iter().flat_map(|(_, bars)| bars).map(|mean| mean.ratio);
        let unit = LONGEST_BAR / ratios().fold(1.0, f64::max);
        let height = (sections.len() + ratios().count() + 2) * ROW;

        let size = format!(r#"width="{WIDTH}" height="{height}""#);
        let font = r#"font-family="sans-serif" font-size="13""#;
        writeln!(f, r#"<svg xmlns="http://www.w3.org/2000/svg" {size} {font}>"#)?;
        writeln!(f, r#"<rect {size} rx="6" fill="white"/>"#)?;
        let (even, foot) = (BARS_START + unit, height - ROW);
        writeln!(f, r#"<path d="M{even:.0} {ROW}V{foot}" stroke="gray" stroke-dasharray="3"/>"#)?;
        let middle = format!(r#"x="{even:.0}" y="{}" text-anchor="middle""#, foot + 13);
        writeln!(f, r#"<text {middle} fill="dimgray">1x: as fast as the peer</text>"#)?;

        let mut baseline = 0;
        for (title, bars) in &sections {
            baseline += ROW;
            writeln!(f, r#"<text x="10" y="{baseline}" font-weight="bold">{title}</text>"#)?;
            for Mean { peer, ratio, .. } in bars {
                baseline += ROW;
                let (top, length) = (baseline - 12, ratio * unit);
                writeln!(f, r#"<text x="20" y="{baseline}">{peer}</text>"#)?;
                let bar = format!(r#"x="{BARS_START}" y="{top}" width="{length:.0}" height="14""#);
                writeln!(f, r#"<rect {bar} fill="steelblue" opacity="0.8"/>"#)?;
                let after = BARS_START + length.max(unit) + 6.0;
                writeln!(f, r#"<text x="{after:.0}" y="{baseline}">{ratio:.1}x</text>"#)?;
            }
        }
        writeln!(f, "</svg>")
    }
}
