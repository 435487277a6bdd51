//! What scanners from rlex and parsers from ryacc link.
