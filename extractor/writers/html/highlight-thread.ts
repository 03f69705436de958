import { parentPort, workerData } from 'node:worker_threads';
import { loadHighlighter, type Sample } from './highlight.ts';

const batches = workerData as Sample[][];
const highlight = await loadHighlighter([...new Set(batches.flat().map(({ grammar }) => grammar))]);
for (const batch of batches) parentPort?.postMessage(batch.map(({ text, grammar }) => highlight(text, grammar)));
