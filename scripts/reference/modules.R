# Renews tests/fixtures/reference/modules with WGCNA (Debian: r-cran-wgcna). Run from the project's root.
# An argument names another folder to write to.
suppressMessages(library(WGCNA))
folder <- c(commandArgs(TRUE), "tests/fixtures/reference/modules")[1]
out <- function(table, name, digits = 9) {
  file <- gzfile(file.path(folder, paste0(name, ".tsv.gz")), "w")
  numeric <- vapply(table, is.double, TRUE)
  table[numeric] <- lapply(table[numeric], signif, digits)
  write.table(table, file, sep = "\t", quote = FALSE, row.names = FALSE)
  close(file)
}

values <- as.matrix(read.delim("public/data/leukemia.expression.tsv.gz"))
samples <- read.delim("public/data/leukemia.samples.tsv")
most_variable <- function(count) t(values[sort(head(order(-apply(values, 1, var)), count)), ])

fits_of <- function(expression, type) {
  fits <- pickSoftThreshold(expression, powerVector = c(1:10, seq(12, 20, 2)), networkType = type)$fitIndices
  with(fits, data.frame(type, power = Power, signed_r2 = -sign(slope) * SFT.R.sq, slope, mean_k = mean.k., median_k = median.k., max_k = max.k.))
}
clustered <- function(expression, type, power) {
  distance <- 1 - TOMsimilarity(adjacency(expression, type = type, power = power), verbose = 0)
  list(distance = distance, tree = fastcluster::hclust(as.dist(distance), method = "average"))
}
cut_of <- function(network, split, respect, pam = TRUE) {
  unname(cutreeDynamic(network$tree, distM = network$distance, deepSplit = split, pamStage = pam, pamRespectsDendro = respect, minClusterSize = 30, verbose = 0))
}
# Numbered by falling size, and at equal size by the earliest row.
merged <- function(expression, labels, height = 0.25) {
  colours <- mergeCloseModules(expression, labels, cutHeight = height, verbose = 0)$colors
  kinds <- unique(colours[colours != 0])
  match(colours, kinds[order(-tabulate(match(colours, kinds)))], nomatch = 0)
}

study <- function(name, count, power, split, respect, types = name) {
  expression <- most_variable(count)
  fits <- do.call(rbind, lapply(types, fits_of, expression = expression))
  out(fits, paste0(name, ".soft"))
  estimate <- with(fits, min(power[type == name & signed_r2 >= 0.85]))
  at_estimate <- merged(expression, cut_of(clustered(expression, name, estimate), split, respect))
  network <- clustered(expression, name, power)
  before <- cut_of(network, split, respect)
  module <- merged(expression, before)
  found <- moduleEigengenes(expression, module, excludeGrey = TRUE)
  profiles <- as.matrix(found$eigengenes)
  kME <- cor(expression, profiles)[cbind(seq_len(count), ifelse(module == 0, NA, module))]
  out(data.frame(gene = colnames(expression), before_pam = cut_of(network, split, respect, FALSE), before_merge = before, module, kME,
    merged_at_0.4 = merged(expression, before, 0.4), module_at_estimate = at_estimate), paste0(name, ".genes"))
  out(data.frame(module = seq_len(max(module)), size = tabulate(module), variance_explained = unlist(found$varExplained), t(profiles)), paste0(name, ".eigengenes"))
  links <- lapply(names(samples)[-1], function(column) lapply(sort(unique(samples[[column]]), method = "radix"), function(level) {
    r <- c(cor(profiles, samples[[column]] == level))
    data.frame(module = seq_along(r), trait = paste0(column, "=", level), r, p = corPvalueStudent(r, nrow(samples)))
  }))
  out(do.call(rbind, unlist(links, recursive = FALSE)), paste0(name, ".traits"))
  network
}

invisible(study("signed", 5000, 12, 2, FALSE))
network <- study("unsigned", 1000, 5, 3, TRUE, c("unsigned", "signed", "signed hybrid"))
expression <- most_variable(1000)
genes <- colnames(expression)
pairs <- which(upper.tri(diag(40)), arr.ind = TRUE)
out(data.frame(a = genes[pairs[, 1]], b = genes[pairs[, 2]], tom = 1 - network$distance[pairs]), "unsigned.tom")
out(with(network$tree, data.frame(first = merge[, 1], second = merge[, 2], height)), "unsigned.tree", 12)
cuts <- data.frame(gene = genes)
for (way in c("free", "tree")) for (split in 0:4) cuts[[paste0("split", split, ".", way)]] <- cut_of(network, split, way == "tree")
out(cuts, "unsigned.cuts")

r <- cor(expression)
ranks <- t(apply(replace(-r, diag(1000) == 1, Inf), 1, rank))
pairs <- t(combn(1000, 2))
edges <- data.frame(a = genes[pairs[, 1]], b = genes[pairs[, 2]], r = r[pairs], rank_ab = ranks[pairs], rank_ba = t(ranks)[pairs])
edges$mr <- sqrt(edges$rank_ab * edges$rank_ba)
out(edges[edges$mr <= 10, ], "mutual-rank")
