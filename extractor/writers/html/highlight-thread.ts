import { parentPort, workerData } from 'node:worker_threads';
import { loadHighlighter, type Sample } from './highlight.ts';

const samples = workerData as Sample[];
const highlight = await loadHighlighter([...new Set(samples.map(({ grammar }) => grammar))]);
parentPort?.postMessage(samples.map(({ text, grammar }) => highlight(text, grammar)));
