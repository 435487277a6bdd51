//! Line markers, such as `# 12 "main.c" 2`, which lead back from preprocessed text to its source.

#[derive(Debug)]
struct Marker {
    /// The line of the input on which the marker stands.
    at: usize,
    /// The number that it gives to the next line.
    line: usize,
    file: Option<String>,
}

#[derive(Debug, Default)]
pub struct LineMap(Vec<Marker>);

impl LineMap {
    pub fn mark(&mut self, at: usize, directive: &[u8]) -> Result<(), &'static str> {
        let directive = String::from_utf8_lossy(directive);
        let mut numbers = directive.split(|c: char| !c.is_ascii_digit());
        let line = numbers.find(|digits| !digits.is_empty()).and_then(|n| n.parse::<u32>().ok());
        let line = line.ok_or("this line number is too large")? as usize;
        let quoted = directive.split_once('"').and_then(|(_, rest)| rest.rsplit_once('"'));
        let file = match quoted {
            Some((name, _)) => Some(name.replace("\\\"", "\"").replace("\\\\", "\\")),
            None => self.0.last().and_then(|marker| marker.file.clone()),
        };
        self.0.push(Marker { at, line, file });
        Ok(())
    }

    /// The file and line that a line of the input came from.
    pub fn origin(&self, line: usize) -> (Option<&str>, usize) {
        match self.0.iter().rfind(|marker| marker.at < line) {
            Some(marker) => (marker.file.as_deref(), marker.line + (line - marker.at - 1)),
            None => (None, line),
        }
    }
}
