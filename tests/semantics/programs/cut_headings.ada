procedure Cut_Headings is
   function (N : Integer) return Integer;  -- error: syntax-error
   pragma Import (C, Unnamed);

   procedure Merge  -- error: syntax-error
      Seen : Integer;
   begin
      Seen := Count;
   end Merge;
begin
   Merge;
   Count := 1;  -- error: undeclared-name
end Cut_Headings;
