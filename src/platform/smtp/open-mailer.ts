import type { Config } from '../config/config.js';
import type { Log } from '../log.js';
import { createFileMailer } from './file-mailer.js';
import type { Mailer } from './mailer.js';
import { createSmtpMailer } from './smtp-mailer.js';

/** It connects at its first use. */
export const openMailer = (config: Config, log: Log): Mailer =>
  config.smtpUrl ? createSmtpMailer(config.smtpUrl, config, log) : createFileMailer(config);
