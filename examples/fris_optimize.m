function answer = fris_optimize(problem, url)
%FRIS_OPTIMIZE Posts a problem to the FRIS Optimizer, from MATLAB or Octave. Needs curl.
%   problem.channels = struct('H', H, 'G', G);   % N-by-M and N-by-K, complex
%   problem.powerW = 0.1;
%   problem.noiseW = 1e-20;
%   answer = fris_optimize(problem);
%
%   answer.configuration.precoder is a complex matrix, and answer.configuration can be the next
%   problem.start. Indices in it start at 0. Set FRIS_API_KEY where a key is needed.
if nargin < 2
    url = 'http://127.0.0.1:8080';
end
request = tempname;
reply = tempname;
fclose(fopen(reply, 'w'));
file = fopen(request, 'w');
cleanup = onCleanup(@() delete(request, reply));
fwrite(file, encode(problem, ''));
fclose(file);

% --retry waits as long as a busy service asks in Retry-After.
[failed, message] = system(sprintf(['curl -sS --retry 5 -H "Content-Type: application/json" ' ...
    '-H "X-API-Key: %s" --data-binary "@%s" -o "%s" "%s/optimize"'], ...
    getenv('FRIS_API_KEY'), request, reply, url));
if failed
    error('fris:unreachable', 'curl failed: %s', message);
end
answer = jsondecode(fileread(reply));
if isfield(answer, 'errors')
    error('fris:refused', '%s: %s', answer.errors(1).pointer, answer.detail);
end
for i = 1:numel(answer.warnings)
    warning('fris:warning', '%s', answer.warnings{i});
end
precoder = answer.configuration.precoder;
answer.configuration.precoder = complex(precoder.re, precoder.im);
end

function text = encode(value, name)
% In place of jsonencode, which refuses or drops imaginary parts and can round tiny numbers to 0.
if isstruct(value) && isscalar(value)
    fields = cellfun(@(f) ['"' f '":' encode(value.(f), f)], fieldnames(value)', 'UniformOutput', false);
    text = ['{' strjoin(fields, ',') '}'];
elseif isstruct(value)
    text = encode(num2cell(value), name);
elseif iscell(value)
    text = ['[' strjoin(cellfun(@(v) encode(v, name), value(:)', 'UniformOutput', false), ',') ']'];
elseif ~isnumeric(value)
    text = jsonencode(value);
elseif ~isreal(value) || any(strcmp(name, {'H', 'G', 'D', 'precoder', 'gain'}))
    text = ['{"re":' numbers(real(value)) ',"im":' numbers(imag(value)) '}'];
else
    text = numbers(value);
end
end

function text = numbers(x)
pattern = '%.17g';
if isempty(x)
    pattern = '[]';
elseif ~isscalar(x)
    for count = fliplr(size(x))
        pattern = ['[' repmat([pattern ','], 1, count - 1) pattern ']'];
    end
end
text = sprintf(pattern, permute(x, ndims(x):-1:1));
end
