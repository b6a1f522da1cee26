import { inApp, nodeServer, tryApp } from '../recipe-app';
import { copyRecipe } from '../recipes';

export default (): Promise<void> =>
  inApp(['@langchain/core@1', '@langchain/openai@1'], (folder) => {
    copyRecipe(folder, 'LangChain');
    return tryApp(folder, nodeServer(folder));
  });
