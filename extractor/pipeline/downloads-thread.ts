import { parentPort, workerData } from 'node:worker_threads';
import { DownloadJobs } from './download-jobs.ts';

const jobs = new DownloadJobs(workerData);
parentPort?.on('message', async (job) => parentPort?.postMessage(await jobs.run(job)));
