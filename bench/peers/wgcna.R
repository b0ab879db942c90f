# Usage: matrix cutoff output threads. All pairs by WGCNA::cor, fed by fread.
arguments <- commandArgs(TRUE)
threads <- as.integer(arguments[4])
source <- if (endsWith(arguments[1], ".gz")) list(cmd = paste("gzip -dc", shQuote(arguments[1]))) else list(file = arguments[1])
table <- suppressWarnings(do.call(data.table::fread, c(source, nThread = threads)))
values <- t(as.matrix(table[, -1]))
invisible(loadNamespace("WGCNA"))
begun <- proc.time()[["elapsed"]]
r <- WGCNA::cor(values, nThreads = threads)
pairs <- which(r >= as.numeric(arguments[2]), arr.ind = TRUE)
pairs <- pairs[pairs[, 1] < pairs[, 2], , drop = FALSE]
cat("computing", proc.time()[["elapsed"]] - begun, "\n")
edges <- list(a = table[[1]][pairs[, 1]], b = table[[1]][pairs[, 2]], r = r[pairs])
data.table::fwrite(edges, arguments[3], sep = "\t")
