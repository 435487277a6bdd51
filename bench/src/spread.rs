//! The statistics of a series of samples.

use std::fmt;

/// The median and the quartiles around it, which a few disturbed rounds do not move.
pub struct Spread {
    low: f64,
    pub median: f64,
    high: f64,
}

impl Spread {
    pub fn of(values: impl IntoIterator<Item = f64>) -> Self {
        let mut values: Vec<f64> = values.into_iter().collect();
        values.sort_by(f64::total_cmp);
        let quartile = |number: usize| values[((values.len() - 1) * number + 2) / 4];
        Self { low: quartile(1), median: quartile(2), high: quartile(3) }
    }

    /// Divides round by round, so that a slow spell of the machine cancels out.
    pub fn of_ratios(above: &[f64], below: &[f64]) -> Self {
        Self::of(above.iter().zip(below).map(|(above, below)| above / below))
    }
}

impl fmt::Display for Spread {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.2}x ({:.2} to {:.2})", self.median, self.low, self.high)
    }
}

pub fn geometric_mean(values: &[f64]) -> f64 {
    (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_disturbed_round_does_not_move_the_ratio() {
        let spread = Spread::of_ratios(&[90.0, 4.0, 3.0, 8.0, 1.0], &[1.0, 2.0, 1.0, 2.0, 1.0]);
        assert_eq!(spread.to_string(), "3.00x (2.00 to 4.00)");
    }
}
