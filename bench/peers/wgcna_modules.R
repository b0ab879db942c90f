# Usage: matrix genes output threads. WGCNA step by step, as its tutorial goes, with a signed network.
# Its computing runs from the values in memory to the merged modules.
arguments <- commandArgs(TRUE)
threads <- as.integer(arguments[4])
suppressMessages(library(WGCNA))
source <- if (endsWith(arguments[1], ".gz")) list(cmd = paste("gzip -dc", shQuote(arguments[1]))) else list(file = arguments[1])
table <- suppressWarnings(do.call(data.table::fread, c(source, nThread = threads)))
values <- as.matrix(table[, -1])
start <- proc.time()[["elapsed"]]
log <- capture.output({
  if (threads > 1) enableWGCNAThreads(threads)
  rows <- sort(head(order(-apply(values, 1, var)), as.integer(arguments[2])))
  expression <- t(values[rows, ])
  power <- pickSoftThreshold(expression, powerVector = c(1:10, seq(12, 20, 2)), networkType = "signed")$powerEstimate
  if (is.na(power)) power <- c(18, 16, 14, 12)[findInterval(nrow(expression), c(0, 20, 30, 40))]
  distance <- 1 - TOMsimilarity(adjacency(expression, type = "signed", power = power), verbose = 0)
  tree <- fastcluster::hclust(as.dist(distance), method = "average")
  labels <- cutreeDynamic(tree, distM = distance, deepSplit = 2, pamRespectsDendro = FALSE, minClusterSize = 30, verbose = 0)
  merged <- mergeCloseModules(expression, labels, cutHeight = 0.25, verbose = 0)$colors
})
cat("computing", proc.time()[["elapsed"]] - start)
data.table::fwrite(list(gene = table[[1]][rows], module = merged), arguments[3], sep = "\t")
