import { parentPort, workerData } from 'node:worker_threads';
import { runDownloadJob } from './download-jobs.ts';

parentPort?.postMessage(await runDownloadJob(workerData));
