# Usage: counts samples output. The treated against the controls, adjusted for batch, by edgeR and limma-voom.
arguments <- commandArgs(TRUE)
suppressMessages(library(edgeR))
table <- data.table::fread(arguments[1])
samples <- read.delim(arguments[2], stringsAsFactors = TRUE)
start <- proc.time()[["elapsed"]]
y <- DGEList(as.matrix(table, rownames = 1))
y <- calcNormFactors(y[filterByExpr(y, group = samples$condition), , keep.lib.sizes = FALSE])
design <- model.matrix(~ condition + batch, samples)
scores <- topTable(eBayes(lmFit(voom(y, design), design)), 2, n = Inf, sort.by = "none")
cat("computing", proc.time()[["elapsed"]] - start, "\n")
data.table::fwrite(cbind(gene = rownames(scores), scores[1:5]), arguments[3], sep = "\t")
