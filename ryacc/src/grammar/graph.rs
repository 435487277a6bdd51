//! Graphs as lists of successors, walked without recursion.

use super::TerminalSet;

/// The strongly connected components, each after all that it can reach (Tarjan 1972).
pub fn components(edges: &[Vec<usize>]) -> Vec<Vec<usize>> {
    const DONE: usize = usize::MAX;
    // The lowest depth in `open` that a node is known to reach; 0 until it is visited.
    let mut low = vec![0; edges.len()];
    let (mut open, mut path, mut found) = (Vec::new(), Vec::new(), Vec::new());
    for root in 0..edges.len() {
        let mut entering = (low[root] == 0).then_some(root);
        loop {
            if let Some(node) = entering.take() {
                open.push(node);
                low[node] = open.len();
                path.push((node, open.len(), 0));
            }
            let Some((node, depth, next_edge)) = path.last_mut() else { break };
            match edges[*node].get(*next_edge) {
                Some(&next) if low[next] == 0 => entering = Some(next),
                Some(&next) => {
                    low[*node] = low[*node].min(low[next]);
                    *next_edge += 1;
                }
                None => {
                    if low[*node] == *depth {
                        let component = open.split_off(*depth - 1);
                        component.iter().for_each(|&member| low[member] = DONE);
                        found.push(component);
                    }
                    path.pop();
                }
            }
        }
    }
    found
}

/// Adds to each node's set those of all the nodes it reaches: DeRemer and Pennello's `Digraph`.
pub fn propagate(edges: &[Vec<usize>], sets: &mut [TerminalSet]) {
    for component in components(edges) {
        let first = component[0];
        let mut union = std::mem::take(&mut sets[first]);
        // Every other member is the successor of some member, so its set is taken in too.
        for &member in &component {
            for &next in edges[member].iter().filter(|&&next| next != first) {
                union.add_all(&sets[next]);
            }
        }
        component[1..].iter().for_each(|&member| sets[member].clone_from(&union));
        sets[first] = union;
    }
}
