# Renews tests/fixtures/reference/coexpression with R's cor and igraph (Debian: r-cran-igraph). Run from the project's root.
folder <- "tests/fixtures/reference/coexpression"
x <- as.matrix(read.delim("public/data/leukemia.expression.tsv.gz", row.names = 1))
samples <- read.delim("public/data/leukemia.samples.tsv")
probes <- read.delim("public/data/leukemia.probes.tsv", header = FALSE)
loci <- strsplit(probes[[2]], ";")
node <- setNames(vapply(loci, function(own) paste(sort(own, method = "radix"), collapse = ";"), ""), probes[[1]])
holding <- function(genes) unique(node[vapply(loci, function(own) any(own %in% genes), TRUE)])

# Each pair of names once, with its strongest r.
tidy <- function(a, b, r) {
  names <- sort(unique(c(a, b)), method = "radix")
  swap <- match(a, names) > match(b, names)
  edges <- data.frame(a = ifelse(swap, b, a), b = ifelse(swap, a, b), r = r)[a != b, ]
  edges <- edges[order(edges$a, edges$b, -abs(edges$r), method = "radix"), ]
  edges[!duplicated(edges[c("a", "b")]), ]
}
passing <- function(r, passes) {
  at <- which(passes & upper.tri(r), arr.ind = TRUE)
  tidy(rownames(r)[at[, 1]], rownames(r)[at[, 2]], r[at])
}
ofNodes <- function(edges, among = node) {
  edges <- edges[node[edges$a] %in% among & node[edges$b] %in% among, ]
  tidy(unname(node[edges$a]), unname(node[edges$b]), edges$r)
}
out <- function(edges, name) {
  file <- gzfile(file.path(folder, paste0(name, ".tsv.gz")), "w")
  write.table(transform(edges, r = round(r, 12)), file, sep = "\t", quote = FALSE, row.names = FALSE)
  close(file)
}

all <- cor(t(x))
out(passing(all, all >= 0.8), "all-pairs")
r <- all[1:3000, 1:3000]
out(passing(r, abs(r) >= 0.7), "absolute")
r <- cor(t(x[1:3000, ]), method = "spearman")
out(passing(r, r >= 0.75), "spearman")
gaps <- x[1:1500, ]
gaps[(7 * row(gaps) + 13 * col(gaps)) %% (3 + row(gaps) %% 9) == 0] <- NA
r <- cor(t(gaps), use = "pairwise.complete.obs")
out(passing(r, r >= 0.7 & tcrossprod(!is.na(gaps)) >= 90), "missing")

listed <- holding(readLines(file.path(folder, "T_vs_B.list")))
edges <- ofNodes(passing(all, all >= 0.7))
related <- edges[edges$a %in% listed & edges$b %in% listed, ]
out(related, "relate")
r <- cor(t(x[names(node)[node %in% listed], samples$sample[samples$lineage == "B"]]))
inB <- ofNodes(passing(r, r >= 0.6))
out(inB, "relate-B")
shared <- paste(related$a, related$b) %in% paste(inB$a, inB$b)
out(related[shared, ], "retain")
removed <- related[!shared, ]
out(removed, "remove")
graph <- igraph::graph_from_data_frame(removed, directed = FALSE)
graph <- igraph::induced_subgraph(graph, igraph::degree(graph) > 1)
parts <- igraph::components(graph)
kept <- names(parts$membership)[parts$csize[parts$membership] > 3]
out(removed[removed$a %in% kept & removed$b %in% kept, ], "remove-D1-S3")

fish <- function(edges, baits, steps, buffer = FALSE) {
  graph <- igraph::graph_from_data_frame(edges, directed = FALSE)
  layer <- apply(igraph::distances(graph, holding(baits)), 2, min)
  near <- pmin(layer[edges$a], layer[edges$b])
  far <- pmax(layer[edges$a], layer[edges$b])
  edges[is.finite(far) & far <= steps & (buffer | near < far | far == 0), ]
}
out(fish(edges, c("CD3D", "MKI67"), 1), "fish-1")
out(fish(edges, c("CD3D", "MKI67"), 2, buffer = TRUE), "fish-2-buffer")
out(fish(edges[edges$r >= 0.8, ], "CD3D", Inf), "fish-all")
