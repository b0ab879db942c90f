# Usage: matrix cutoff output threads. All pairs by WGCNA::cor, fed by fread.
arguments <- commandArgs(TRUE)
threads <- as.integer(arguments[4])
source <- if (endsWith(arguments[1], ".gz")) list(cmd = paste("gzip -dc", shQuote(arguments[1]))) else list(file = arguments[1])
table <- suppressWarnings(do.call(data.table::fread, c(source, nThread = threads)))
r <- WGCNA::cor(t(as.matrix(table[, -1])), nThreads = threads)
pairs <- which(r >= as.numeric(arguments[2]), arr.ind = TRUE)
pairs <- pairs[pairs[, 1] < pairs[, 2], , drop = FALSE]
edges <- list(a = table[[1]][pairs[, 1]], b = table[[1]][pairs[, 2]], r = r[pairs])
data.table::fwrite(edges, arguments[3], sep = "\t")
